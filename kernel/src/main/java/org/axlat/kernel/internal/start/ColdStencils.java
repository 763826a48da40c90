package org.axlat.kernel.internal.start;

import java.util.Arrays;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Row;

/**
 * Two stencils as plain loops. A start runs them once or twice, in a cold JVM, where their vector
 * forms are a hundred times slower and would hold up the compilation of the step.
 */
final class ColdStencils {
  private ColdStencils() {}

  /** Returns Σᵢ Δ⁻ᵢEᵢ − 2e² Im(φ*π), the residual of Gauss's law without an axion. */
  static double[] gauss(Row row, State state) {
    double perDx = 1 / state.lattice().dx();
    double[] residual = filled(row, 0);
    for (int axis = 0; axis < 3; axis++) {
      Field e = Components.E.get(axis);
      addDifference(residual, perDx, row.read(e), row.readShifted(e, axis, -1));
    }
    if (state.model().hasHiggs()) {
      double twiceE2 = 2 * state.model().e2();
      double[] phiRe = row.read(Field.PHI_RE);
      double[] phiIm = row.read(Field.PHI_IM);
      double[] piRe = row.read(Field.PI_RE);
      double[] piIm = row.read(Field.PI_IM);
      for (int x = 0; x < residual.length; x++) {
        residual[x] -= twiceE2 * (phiRe[x] * piIm[x] - phiIm[x] * piRe[x]);
      }
    }
    return residual;
  }

  /** Returns Bᵢ⁽⁸⁾ = ⟨∇ᶜ × A⁽²⁾⟩ᵢ + B_ext δᵢ₃. */
  static double[] eightPoint(Row row, int i, Lattice lattice) {
    double[] b8 = filled(row, i == 2 ? lattice.externalField() : 0);
    int j = (i + 1) % 3;
    int k = (i + 2) % 3;
    addAveragedDerivative(b8, row, i, j, k, 1 / lattice.dx());
    addAveragedDerivative(b8, row, i, k, j, -1 / lattice.dx());
    return b8;
  }

  /** Adds factor × dx ⟨∇ᶜⱼ A⁽²⁾_k⟩ᵢ. */
  private static void addAveragedDerivative(
      double[] sum, Row row, int i, int j, int k, double factor) {
    Field a = Components.A.get(k);
    int[] offset = new int[3];
    for (offset[i] = 0; offset[i] <= 1; offset[i]++) {
      for (offset[k] = -1; offset[k] <= 0; offset[k]++) {
        offset[j] = 1;
        double[] up = row.readOffset(a, offset);
        offset[j] = -1;
        addDifference(sum, factor / 8, up, row.readOffset(a, offset));
      }
    }
  }

  private static void addDifference(double[] sum, double factor, double[] up, double[] down) {
    for (int x = 0; x < sum.length; x++) {
      sum[x] += factor * (up[x] - down[x]);
    }
  }

  private static double[] filled(Row row, double value) {
    double[] values = row.buffer();
    Arrays.fill(values, value);
    return values;
  }
}
