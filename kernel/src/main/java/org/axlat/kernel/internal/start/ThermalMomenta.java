package org.axlat.kernel.internal.start;

import static org.axlat.kernel.internal.start.GaussOperator.dot;

import org.axlat.kernel.Field;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Grid;
import org.axlat.kernel.internal.grid.Sweep;

/**
 * E and π from the Gibbs ensemble on the Gauss surface, for given A and φ: drawn freely, then
 * projected in the kinetic metric.
 *
 * <p>The projection solves (−Δ⁻Δ⁺ + 2e²|φ|²) χ = residual by conjugate gradients, preconditioned
 * with the same operator at the mean |φ|². The state itself holds the solution so far and yields
 * the residual, which leaves two grids to keep.
 */
final class ThermalMomenta implements AutoCloseable {
  private static final int MOST_ITERATIONS = 2000;

  private final Sweep sweep;
  private final Noise noise;
  private final double temperature;
  private final double e2;
  private final double dx;
  private final Grid preconditioned;
  private final Grid direction;

  ThermalMomenta(Sweep sweep, Noise noise, double temperature) {
    this.sweep = sweep;
    this.noise = noise;
    this.temperature = temperature;
    e2 = sweep.state().model().e2();
    dx = sweep.state().lattice().dx();
    preconditioned = sweep.newGrid();
    try {
      direction = sweep.newGrid();
    } catch (RuntimeException | Error failure) {
      preconditioned.close();
      throw failure;
    }
  }

  /** Draws E and π with no regard for Gauss's law. */
  static void drawFreely(Sweep sweep, Noise noise, double temperature) {
    State state = sweep.state();
    double dx = state.lattice().dx();
    double perVolume = temperature / (dx * dx * dx);
    for (Field component : Components.E) {
      drawWhite(sweep, noise, component, state.model().e2() * perVolume);
    }
    if (state.model().hasHiggs()) {
      drawWhite(sweep, noise, Field.PI_RE, perVolume / 2);
      drawWhite(sweep, noise, Field.PI_IM, perVolume / 2);
    }
  }

  private static void drawWhite(Sweep sweep, Noise noise, Field field, double variance) {
    Noise.White white = noise.white();
    sweep.forEach(row -> row.write(field, white.values(row, Math.sqrt(variance))));
  }

  /** Draws E and π, leaving at most this share of the energy that violates Gauss's law. */
  void draw(double energyShareLeft) {
    drawFreely(sweep, noise, temperature);
    double mass2 = 2 * e2 * GaussOperator.totalPhi2(sweep) / sweep.state().lattice().sites();
    double goal = 0;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      GaussOperator.loadResidual(sweep, preconditioned);
      double violation = GaussOperator.invert(sweep, preconditioned, mass2);
      if (iteration == 0) {
        goal = energyShareLeft * violation;
      }
      if (violation <= goal) {
        return;
      }
      if (!Double.isFinite(violation)) {
        break;
      }
      turnDirection(violation / previous);
      move(violation / curvature());
      previous = violation;
    }
    throw new IllegalArgumentException(
        "thermal momenta cannot be put on Gauss's law at e2 = "
            + (e2 + " and temperature = " + temperature + "; lower them, or dx"));
  }

  private void turnDirection(double memory) {
    sweep.forEach(
        row -> {
          double[] turned = row.read(preconditioned);
          double[] old = row.read(direction);
          for (int x = 0; x < turned.length; x++) {
            turned[x] += memory * old[x];
          }
          row.write(direction, turned);
        });
  }

  /** Returns the sum of p (−Δ⁻Δ⁺ + 2e²|φ|²) p for the direction p. */
  private double curvature() {
    return sweep.sum(
        row -> {
          double gradient = 0;
          for (int axis = 0; axis < 3; axis++) {
            double[] difference = row.difference(direction, axis, 1);
            gradient += dot(difference, difference);
          }
          double[] p = row.read(direction);
          double[] weighted = GaussOperator.phi2(row);
          for (int x = 0; x < p.length; x++) {
            weighted[x] *= p[x];
          }
          return gradient / (dx * dx) + 2 * e2 * dot(weighted, p);
        });
  }

  private void move(double distance) {
    sweep.forEach(
        row -> {
          GaussOperator.shiftElectric(row, direction, distance / dx);
          GaussOperator.shiftHiggs(row, row.read(direction), distance);
        });
  }

  @Override
  public void close() {
    preconditioned.close();
    direction.close();
  }
}
