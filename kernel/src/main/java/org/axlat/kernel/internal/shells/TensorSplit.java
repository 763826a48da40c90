package org.axlat.kernel.internal.shells;

import static org.axlat.kernel.internal.lattice.Axis.X;
import static org.axlat.kernel.internal.lattice.Axis.Y;
import static org.axlat.kernel.internal.lattice.Axis.Z;

import org.axlat.kernel.internal.fourier.Amplitudes;
import org.axlat.kernel.internal.fourier.Modes;
import org.axlat.kernel.internal.lattice.Row;

/**
 * Projects a traceless symmetric tensor on e± = (e₁ ∓ i e₂)/√2, where (e₁, e₂, k̂) is right-handed
 * and k̂ lies along sin(kᵢdx/2). Modes on a Nyquist plane have no handedness, and are left out.
 */
record TensorSplit(Amplitudes tensor, Modes modes) {
  /** They are xx, yy, xy, xz and yz. */
  static final int COMPONENTS = 5;

  /** Returns |e±ᵢ e±ⱼ Pᵢⱼ|² = |(P₁₁ − P₂₂)/2 ∓ i P₁₂|². */
  double[][] terms(Row row) {
    double[][] re = new double[COMPONENTS][];
    double[][] im = new double[COMPONENTS][];
    for (int i = 0; i < COMPONENTS; i++) {
      re[i] = row.buffer();
      im[i] = row.buffer();
      tensor.read(row, i, re[i], im[i]);
    }
    double[][] terms = {row.buffer(), row.buffer()};
    double[] first = new double[3];
    double[] second = new double[3];
    for (int x = 0; 2 * x <= re[0].length; x++) {
      if (!findFrame(row, x, first, second)) {
        terms[0][x] = 0;
        terms[1][x] = 0;
        continue;
      }
      double plusRe = (between(first, re, x, first) - between(second, re, x, second)) / 2;
      double plusIm = (between(first, im, x, first) - between(second, im, x, second)) / 2;
      double crossRe = between(first, re, x, second);
      double crossIm = between(first, im, x, second);
      terms[0][x] = norm(plusRe + crossIm, plusIm - crossRe);
      terms[1][x] = norm(plusRe - crossIm, plusIm + crossRe);
    }
    return terms;
  }

  /** Sets e₁ and e₂ to the directions of growing polar angle and azimuth, if the mode counts. */
  private boolean findFrame(Row row, int x, double[] first, double[] second) {
    double kx = modes.halfLinkSin(X, row, x);
    double ky = modes.halfLinkSin(Y, row, x);
    double kz = modes.halfLinkSin(Z, row, x);
    double across = Math.sqrt(norm(kx, ky));
    double size = Math.sqrt(norm(kx, ky) + kz * kz);
    double cos = across > 0 ? kx / across : 1;
    double sin = across > 0 ? ky / across : 0;
    first[0] = kz / size * cos;
    first[1] = kz / size * sin;
    first[2] = -across / size;
    second[0] = -sin;
    second[1] = cos;
    second[2] = 0;
    return size > 0
        && modes.halfLinkCos(X, row, x) != 0
        && modes.halfLinkCos(Y, row, x) != 0
        && modes.halfLinkCos(Z, row, x) != 0;
  }

  /** Returns uᵢ Pᵢⱼ vⱼ. */
  private static double between(double[] u, double[][] p, int x, double[] v) {
    return p[0][x] * (u[0] * v[0] - u[2] * v[2])
        + p[1][x] * (u[1] * v[1] - u[2] * v[2])
        + p[2][x] * (u[0] * v[1] + u[1] * v[0])
        + p[3][x] * (u[0] * v[2] + u[2] * v[0])
        + p[4][x] * (u[1] * v[2] + u[2] * v[1]);
  }

  private static double norm(double a, double b) {
    return a * a + b * b;
  }
}
