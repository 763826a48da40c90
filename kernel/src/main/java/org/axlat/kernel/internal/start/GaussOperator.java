package org.axlat.kernel.internal.start;

import org.axlat.kernel.Derived;
import org.axlat.kernel.Field;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Grid;
import org.axlat.kernel.internal.grid.Modes;
import org.axlat.kernel.internal.grid.Row;
import org.axlat.kernel.internal.grid.Traversal;

/**
 * The parts of a projection onto Gauss's law. The change δE = Δ⁺χ, δπ = iφχ lowers the residual by
 * (−Δ⁻Δ⁺ + 2e²|φ|²) χ.
 */
final class GaussOperator {
  private GaussOperator() {}

  /** Puts the residual into a grid, and returns its largest size. */
  static double loadResidual(Traversal traversal, Grid grid) {
    State state = traversal.state();
    state.refresh();
    return traversal.max(
        row -> {
          double[] residual =
              state.model().hasAxion() ? row.read(Derived.GAUSS) : ColdStencils.gauss(row, state);
          row.write(grid, residual);
          return largestSize(residual);
        });
  }

  /**
   * Replaces r by χ = (−Δ⁻Δ⁺ + mass2)⁻¹ r, and returns the sum of r χ over the sites. Without a
   * mass the uniform part is dropped.
   */
  static double invert(Traversal traversal, Grid grid, double mass2) {
    Modes modes = traversal.modes();
    traversal.transform(grid);
    double product =
        traversal.sum(
            row -> {
              double[] values = row.read(grid);
              double sum = 0;
              for (int x = 0; x < values.length; x++) {
                double eigenvalue = modes.latticeK2(x, row.y(), row.z()) + mass2;
                double chi = eigenvalue > 0 ? values[x] / eigenvalue : 0;
                sum += values[x] * chi;
                values[x] = chi;
              }
              row.write(grid, values);
              return sum;
            });
    traversal.transform(grid);
    return product;
  }

  /** Adds factor × (χ₊ᵢ − χ) to Eᵢ. */
  static void shiftElectric(Row row, Grid chi, double factor) {
    for (int axis = 0; axis < 3; axis++) {
      row.add(Components.E.get(axis), factor, row.difference(chi, axis, 1));
    }
  }

  /** Adds iφχ to π. */
  static void shiftHiggs(Row row, double[] chi) {
    double[] re = row.read(Field.PHI_RE);
    double[] im = row.read(Field.PHI_IM);
    for (int x = 0; x < chi.length; x++) {
      re[x] *= chi[x];
      im[x] *= chi[x];
    }
    row.add(Field.PI_RE, -1, im);
    row.add(Field.PI_IM, 1, re);
  }

  /** Returns |φ|². */
  static double[] phi2(Row row) {
    double[] re = row.read(Field.PHI_RE);
    double[] im = row.read(Field.PHI_IM);
    for (int x = 0; x < re.length; x++) {
      re[x] = re[x] * re[x] + im[x] * im[x];
    }
    return re;
  }

  /** Returns the sum of |φ|² over the sites. */
  static double totalPhi2(Traversal traversal) {
    return traversal.sum(
        row -> {
          double[] re = row.read(Field.PHI_RE);
          double[] im = row.read(Field.PHI_IM);
          return dot(re, re) + dot(im, im);
        });
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int x = 0; x < a.length; x++) {
      sum += a[x] * b[x];
    }
    return sum;
  }

  static double largestSize(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
