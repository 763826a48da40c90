package org.axlat.kernel.internal.start;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.Field;
import org.axlat.kernel.internal.grid.Grid;
import org.axlat.kernel.internal.grid.Modes;
import org.axlat.kernel.internal.grid.Traversal;

/**
 * Adds Gaussian fluctuations to fields. A power is a function of k_L²: the variance of a mode q,
 * normalised so that the integral of the field's square over the box is Σ q². The uniform mode and
 * those above the cutoff get nothing.
 */
final class GaussianFields implements AutoCloseable {
  /** Keeps a mode that lies exactly on the cutoff, whichever way its |k| was rounded. */
  private static final double CUTOFF_SLACK = 1 + 1e-12;

  private final Traversal traversal;
  private final Noise noise;
  private final double largestRadius;
  private final double dx;
  private final Grid grid;

  GaussianFields(Traversal traversal, Noise noise, double cutoff) {
    this.traversal = traversal;
    this.noise = noise;
    largestRadius = CUTOFF_SLACK * cutoff / traversal.modes().smallestK();
    dx = traversal.state().lattice().dx();
    grid = traversal.newGrid();
  }

  void addScalar(Field field, DoubleUnaryOperator power) {
    draw(power);
    traversal.forEach(row -> row.add(field, 1, row.read(grid)));
  }

  /**
   * Gives both transverse polarisations the power. The field is Δ⁻ × N for an isotropic N, so that
   * Δ⁻ · field vanishes to rounding; the curl multiplies the power by k_L².
   */
  void addTransverse(List<Field> vector, DoubleUnaryOperator power) {
    for (int axis = 0; axis < 3; axis++) {
      draw(k2 -> power.applyAsDouble(k2) / k2);
      int i = (axis + 1) % 3;
      int j = (axis + 2) % 3;
      traversal.forEach(
          row -> {
            row.add(vector.get(i), -1 / dx, row.difference(grid, j, -1));
            row.add(vector.get(j), 1 / dx, row.difference(grid, i, -1));
          });
    }
  }

  private void draw(DoubleUnaryOperator power) {
    Noise.White white = noise.white();
    Modes modes = traversal.modes();
    double deviation = 1 / Math.sqrt(dx * dx * dx);
    traversal.forEach(
        row -> {
          double[] values = white.values(row, deviation);
          for (int x = 0; x < values.length; x++) {
            double k2 = modes.latticeK2(x, row.y(), row.z());
            boolean filled = k2 > 0 && modes.radius(x, row.y(), row.z()) <= largestRadius;
            values[x] *= filled ? Math.sqrt(power.applyAsDouble(k2)) : 0;
          }
          row.write(grid, values);
        });
    traversal.transform(grid);
  }

  @Override
  public void close() {
    grid.close();
  }
}
