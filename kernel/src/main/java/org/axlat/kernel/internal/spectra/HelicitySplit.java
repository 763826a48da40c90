package org.axlat.kernel.internal.spectra;

import java.util.List;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.internal.grid.Grid;
import org.axlat.kernel.internal.grid.Modes;
import org.axlat.kernel.internal.grid.Row;
import org.axlat.kernel.internal.grid.Traversal;

/**
 * Splits |B(k)|² by helicity, from the Hartley transforms of B's components.
 *
 * <p>With each component's phase referred to the middle of its plaquette, B = i k_L × A, and the
 * helical parts are B± = (B ± i k̂_L × B)/2. On a Nyquist plane k and its mirror image are one
 * mode, which so has no handedness: each helicity gets half.
 */
final class HelicitySplit {
  final ShellSums plus;
  final ShellSums minus;

  /** A⁽²⁾·B⁽⁴⁾, which is Πᵢ cos(kᵢdx/2) (|B₊|² − |B₋|²)/k_L. */
  final ShellSums helicity;

  private final Lattice lattice;
  private final Shells shells;
  private final List<Grid> magnetic;

  /** The sine and cosine of kᵢdx/2, by axis and index. */
  private final double[][] sin = new double[3][];

  private final double[][] cos = new double[3][];

  private HelicitySplit(Lattice lattice, Shells shells, List<Grid> magnetic) {
    this.lattice = lattice;
    this.shells = shells;
    this.magnetic = magnetic;
    plus = shells.newSums();
    minus = shells.newSums();
    helicity = shells.newSums();
    for (int axis = 0; axis < 3; axis++) {
      int n = lattice.size(axis);
      sin[axis] = new double[n];
      cos[axis] = new double[n];
      for (int i = 0; i < n; i++) {
        double phase = Modes.halfLinkPhase(lattice, axis, 2 * i <= n ? i : i - n);
        sin[axis][i] = StrictMath.sin(phase);
        cos[axis][i] = 2 * i == n ? 0 : StrictMath.cos(phase);
      }
    }
  }

  static HelicitySplit of(Traversal traversal, Shells shells, List<Grid> magnetic) {
    HelicitySplit split = new HelicitySplit(traversal.state().lattice(), shells, magnetic);
    traversal.forEach(split::addRow);
    return split;
  }

  /** Takes the modes with k_x ≥ 0; those with k_x &lt; 0 are their complex conjugates. */
  private void addRow(Row row) {
    int y = row.y();
    int z = row.z();
    double[][] re = new double[3][];
    double[][] im = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      re[axis] = row.buffer();
      im[axis] = row.buffer();
      fourier(row, axis, re[axis], im[axis]);
    }
    double[] k = {0, sin[1][y], sin[2][z]};
    for (int x = y == 0 && z == 0 ? 1 : 0; 2 * x <= lattice.nx(); x++) {
      k[0] = sin[0][x];
      double size = Math.sqrt(k[0] * k[0] + k[1] * k[1] + k[2] * k[2]);
      double inverse = 1 / size;
      double positive = 0;
      double negative = 0;
      for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int l = (i + 2) % 3;
        double curlRe = -(k[j] * im[l][x] - k[l] * im[j][x]) * inverse;
        double curlIm = (k[j] * re[l][x] - k[l] * re[j][x]) * inverse;
        positive += square(re[i][x] + curlRe) + square(im[i][x] + curlIm);
        negative += square(re[i][x] - curlRe) + square(im[i][x] - curlIm);
      }
      double weight = (x == 0 || 2 * x == lattice.nx() ? 1 : 2) / 4.0;
      double averaging = cos[0][x] * cos[1][y] * cos[2][z];
      double both = (positive + negative) / 2;
      double latticeK = 2 / lattice.dx() * size;
      int shell = shells.of(x, y, z);
      plus.add(row.member(), shell, weight * (averaging == 0 ? both : positive));
      minus.add(row.member(), shell, weight * (averaging == 0 ? both : negative));
      helicity.add(row.member(), shell, weight * averaging * (positive - negative) / latticeK);
    }
  }

  /**
   * Gives a component's Fourier coefficients for k_x ≥ 0. Along each axis exp(−ikx) = [(1 − i)
   * cas(kx) + (1 + i) cas(−kx)]/2. The plaquette's middle is half a link down this axis from the
   * middle of the cube, whose phase all components share.
   */
  private void fourier(Row row, int axis, double[] re, double[] im) {
    Grid grid = magnetic.get(axis);
    double[] same = row.read(grid);
    double[] flipY = row.readAt(grid, -row.y(), row.z());
    double[] flipZ = row.readAt(grid, row.y(), -row.z());
    double[] flipBoth = row.readAt(grid, -row.y(), -row.z());
    for (int x = 0; 2 * x <= same.length; x++) {
      int mirror = x == 0 ? 0 : same.length - x;
      double forward = same[mirror] + flipY[x] + flipZ[x] - flipBoth[mirror];
      double backward = flipBoth[x] + flipZ[mirror] + flipY[mirror] - same[x];
      double real = (backward + forward) / 4;
      double imaginary = (backward - forward) / 4;
      int index = axis == 0 ? x : axis == 1 ? row.y() : row.z();
      re[x] = real * cos[axis][index] - imaginary * sin[axis][index];
      im[x] = real * sin[axis][index] + imaginary * cos[axis][index];
    }
  }

  private static double square(double value) {
    return value * value;
  }
}
