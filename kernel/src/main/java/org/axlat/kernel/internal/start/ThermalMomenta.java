package org.axlat.kernel.internal.start;

import static org.axlat.kernel.internal.start.GaussOperator.dot;

import java.util.Arrays;
import org.axlat.kernel.Field;
import org.axlat.kernel.internal.grid.Grid;
import org.axlat.kernel.internal.grid.Row;
import org.axlat.kernel.internal.grid.Traversal;

/**
 * E and π from the Gibbs ensemble on the Gauss surface, for given A and φ: drawn freely, then
 * projected in the kinetic metric.
 *
 * <p>The projection solves (−Δ⁻Δ⁺ + 2e²|φ|²) χ = residual by conjugate gradients, preconditioned
 * with the same operator at the mean |φ|². The free draw can be repeated, so meanwhile the solver
 * keeps its vectors in the place of the momenta, and needs just one grid of its own.
 */
final class ThermalMomenta implements AutoCloseable {
  private static final int MOST_ITERATIONS = 2000;

  private static final Field CHI = Field.E_X;
  private static final Field RESIDUAL = Field.E_Y;
  private static final Field DIRECTION = Field.E_Z;
  private static final Field PHI2 = Field.PI_RE;

  private final Traversal traversal;
  private final Noise noise;
  private final double temperature;
  private final double e2;
  private final double dx;
  private final Grid grid;

  ThermalMomenta(Traversal traversal, Noise noise, double temperature) {
    this.traversal = traversal;
    this.noise = noise;
    this.temperature = temperature;
    e2 = traversal.state().model().e2();
    dx = traversal.state().lattice().dx();
    grid = traversal.newGrid();
  }

  /** Draws E and π, leaving at most this share of the energy that violates Gauss's law. */
  void draw(double energyShareLeft) {
    FreeMomenta free = new FreeMomenta(traversal.state(), noise, temperature);
    traversal.forEach(free::write);
    GaussOperator.loadResidual(traversal, grid);
    solve(energyShareLeft);
    traversal.forEach(row -> row.write(grid, row.read(CHI)));
    traversal.forEach(
        row -> {
          free.write(row);
          GaussOperator.shiftElectric(row, grid, 1 / dx);
          GaussOperator.shiftHiggs(row, row.read(grid));
        });
  }

  /** Finds χ for the residual in the grid. */
  private void solve(double energyShareLeft) {
    traversal.forEach(this::prepare);
    double mass2 =
        2 * e2 * GaussOperator.totalPhi2(traversal) / traversal.state().lattice().sites();
    double violation = GaussOperator.invert(traversal, grid, mass2);
    double goal = energyShareLeft * violation;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; !(violation <= goal); iteration++) {
      if (iteration == MOST_ITERATIONS || !Double.isFinite(violation)) {
        throw new IllegalArgumentException(
            "thermal momenta cannot be put on Gauss's law at e2 = "
                + (e2 + " and temperature = " + temperature + "; lower them, or dx"));
      }
      double memory = violation / previous;
      traversal.forEach(row -> turnDirection(row, memory));
      double distance = violation / traversal.sum(this::applyOperator);
      traversal.forEach(row -> move(row, distance));
      previous = violation;
      violation = GaussOperator.invert(traversal, grid, mass2);
    }
  }

  private void prepare(Row row) {
    double[] zero = row.buffer();
    Arrays.fill(zero, 0);
    row.write(CHI, zero);
    row.write(DIRECTION, zero);
    row.write(RESIDUAL, row.read(grid));
    row.write(PHI2, GaussOperator.phi2(row));
  }

  /** The grid holds the preconditioned residual. */
  private void turnDirection(Row row, double memory) {
    double[] turned = row.read(grid);
    double[] old = row.read(DIRECTION);
    for (int x = 0; x < turned.length; x++) {
      turned[x] += memory * old[x];
    }
    row.write(DIRECTION, turned);
  }

  /** Puts the operator's image of the direction into the grid, and returns their product. */
  private double applyOperator(Row row) {
    double[] here = row.read(DIRECTION);
    double[] image = row.read(PHI2);
    for (int x = 0; x < image.length; x++) {
      image[x] *= 2 * e2 * here[x];
    }
    double perDx2 = 1 / (dx * dx);
    for (int axis = 0; axis < 3; axis++) {
      double[] up = row.readShifted(DIRECTION, axis, 1);
      double[] down = row.readShifted(DIRECTION, axis, -1);
      for (int x = 0; x < image.length; x++) {
        image[x] -= perDx2 * (up[x] + down[x] - 2 * here[x]);
      }
    }
    row.write(grid, image);
    return dot(here, image);
  }

  /** Leaves the new residual in the grid too. */
  private void move(Row row, double distance) {
    row.add(CHI, distance, row.read(DIRECTION));
    row.add(RESIDUAL, -distance, row.read(grid));
    row.write(grid, row.read(RESIDUAL));
  }

  @Override
  public void close() {
    grid.close();
  }
}
