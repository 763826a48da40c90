package org.axlat.kernel.internal.grid;

import org.axlat.kernel.Lattice;
import org.axlat.kernel.internal.parallel.Team;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * The separable Hartley transform, onto the basis cas(k_x x) cas(k_y y) cas(k_z z)/√sites with cas
 * = cos + sin. It is real, in place, orthogonal and its own inverse, and it diagonalises the
 * Laplacian, so it needs half the memory of a complex transform.
 */
final class Hartley {
  /** Lines that are fetched together: two cache lines of each row that they cross. */
  private static final int BUNDLE = 16;

  /** From this length on, JTransforms may start threads of its own (it pads odd lengths 4-fold). */
  private static final int LONG_LINE = 2048;

  private final Lattice lattice;
  private final Team team;
  private final DoubleFFT_1D[] plans = new DoubleFFT_1D[3];

  Hartley(Lattice lattice, Team team) {
    this.lattice = lattice;
    this.team = team;
    for (int axis = 0; axis < 3; axis++) {
      int n = lattice.size(axis);
      if (n >= LONG_LINE) {
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
      }
      plans[axis] = new DoubleFFT_1D(n);
    }
  }

  void transform(Grid grid) {
    team.run(member -> alongRows(grid, member));
    team.run(member -> acrossRows(grid, 1, member));
    team.run(member -> acrossRows(grid, 2, member));
  }

  private void alongRows(Grid grid, int member) {
    int n = lattice.nx();
    long rows = (long) lattice.ny() * lattice.nz();
    long pairs = Math.ceilDiv(rows, 2);
    double[] lines = new double[2 * n];
    double[] work = new double[2 * n];
    for (long pair = start(pairs, member); pair < start(pairs, member + 1); pair++) {
      long first = 2 * pair;
      long second = Math.min(first + 1, rows - 1);
      grid.read(first, 0, lines, 0, n);
      grid.read(second, 0, lines, n, n);
      transformPair(plans[0], lines, 0, n, 1, work);
      grid.write(second, 0, lines, n, n);
      grid.write(first, 0, lines, 0, n);
    }
  }

  private void acrossRows(Grid grid, int axis, int member) {
    int n = lattice.size(axis);
    int width = n >= LONG_LINE ? 2 : BUNDLE;
    int bundlesPerPlane = Math.ceilDiv(lattice.nx(), width);
    long bundles = (long) bundlesPerPlane * lattice.size(3 - axis);
    long rowStride = axis == 1 ? 1 : lattice.ny();
    long planeStride = axis == 1 ? lattice.ny() : 1;
    double[] lines = new double[n * width];
    double[] work = new double[2 * n];
    for (long bundle = start(bundles, member); bundle < start(bundles, member + 1); bundle++) {
      long firstRow = bundle / bundlesPerPlane * planeStride;
      int x = (int) (bundle % bundlesPerPlane) * width;
      int count = Math.min(width, lattice.nx() - x);
      for (int i = 0; i < n; i++) {
        grid.read(firstRow + i * rowStride, x, lines, i * width, count);
      }
      for (int line = 0; line < count; line += 2) {
        transformPair(plans[axis], lines, line, Math.min(line + 1, count - 1), width, work);
      }
      for (int i = 0; i < n; i++) {
        grid.write(firstRow + i * rowStride, x, lines, i * width, count);
      }
    }
  }

  private long start(long items, int member) {
    return items * member / team.size();
  }

  /**
   * Transforms the lines that start at first and second as the real and imaginary part of one
   * complex line. An odd line out is paired with itself.
   */
  private static void transformPair(
      DoubleFFT_1D plan, double[] lines, int first, int second, int stride, double[] work) {
    int n = work.length / 2;
    for (int i = 0; i < n; i++) {
      work[2 * i] = lines[first + i * stride];
      work[2 * i + 1] = lines[second + i * stride];
    }
    plan.complexForward(work);
    double scale = 0.5 / Math.sqrt(n);
    for (int i = 0; i < n; i++) {
      int mirror = i == 0 ? 0 : n - i;
      double re = work[2 * i];
      double im = work[2 * i + 1];
      double mirrorRe = work[2 * mirror];
      double mirrorIm = work[2 * mirror + 1];
      lines[second + i * stride] = scale * ((im + mirrorIm) + (re - mirrorRe));
      lines[first + i * stride] = scale * ((re + mirrorRe) - (im - mirrorIm));
    }
  }
}
