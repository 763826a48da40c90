package org.axlat.kernel.internal.start;

import static org.axlat.kernel.internal.start.GaussOperator.dot;

import java.util.Arrays;
import org.axlat.kernel.Field;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Grid;
import org.axlat.kernel.internal.grid.Traversal;

/**
 * Puts a state on Gauss's law: removes the total charge, which a periodic box cannot hold, then
 * gives E the longitudinal part that the charges demand. A, φ and the transverse E stay.
 */
public final class GaussProjection {
  /** A residual this small, over the largest |E|/dx, is the rounding of the law's own terms. */
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  /** Smooth charges have a large potential, whose rounding takes a further solve to remove. */
  private static final int MOST_SOLVES = 4;

  private GaussProjection() {}

  /** Changes E and π. Refuses fields that are not finite. */
  public static void apply(State state) {
    apply(new Traversal(state));
  }

  static void apply(Traversal traversal) {
    double dx = traversal.state().lattice().dx();
    try (Grid grid = traversal.newGrid()) {
      for (int solves = 0; solves < MOST_SOLVES; solves++) {
        if (traversal.state().model().hasHiggs()) {
          removeTotalCharge(traversal);
        }
        double residual = GaussOperator.loadResidual(traversal, grid);
        requireFinite(residual);
        if (residual <= ROUNDING * largestElectric(traversal) / dx) {
          return;
        }
        GaussOperator.invert(traversal, grid, 0);
        traversal.forEach(row -> GaussOperator.shiftElectric(row, grid, 1 / dx));
      }
    }
  }

  /** Adds iφχ with a uniform χ, the least change of π that does it. */
  private static void removeTotalCharge(Traversal traversal) {
    double charge =
        traversal.sum(
            row ->
                dot(row.read(Field.PHI_RE), row.read(Field.PI_IM))
                    - dot(row.read(Field.PHI_IM), row.read(Field.PI_RE)));
    if (charge == 0) {
      return;
    }
    double chi = -charge / GaussOperator.totalPhi2(traversal);
    requireFinite(chi);
    double[] uniform = new double[traversal.state().lattice().nx()];
    Arrays.fill(uniform, chi);
    traversal.forEach(row -> GaussOperator.shiftHiggs(row, uniform));
  }

  private static double largestElectric(Traversal traversal) {
    return traversal.max(
        row -> {
          double largest = 0;
          for (Field component : Components.E) {
            largest = Math.max(largest, GaussOperator.largestSize(row.read(component)));
          }
          return largest;
        });
  }

  private static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the state cannot be put on Gauss's law: its fields are not finite, or their products"
              + " leave the range of a double");
    }
  }
}
