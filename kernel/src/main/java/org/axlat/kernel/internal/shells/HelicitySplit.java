package org.axlat.kernel.internal.shells;

import static org.axlat.kernel.internal.lattice.Axis.X;
import static org.axlat.kernel.internal.lattice.Axis.Y;
import static org.axlat.kernel.internal.lattice.Axis.Z;

import org.axlat.kernel.internal.fourier.Amplitudes;
import org.axlat.kernel.internal.fourier.Modes;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Row;

/**
 * Splits |B(k)|² by helicity.
 *
 * <p>With each component's phase referred to the middle of its plaquette, B = i k_L × A, and the
 * helical parts are B± = (B ± i k̂_L × B)/2. On a Nyquist plane k and its mirror image are one
 * mode, which so has no handedness: each helicity gets half.
 */
record HelicitySplit(Amplitudes magnetic, Modes modes, double dx) {
  /** Returns |B₊|², |B₋|² and A⁽²⁾·B⁽⁴⁾, which is Πᵢ cos(kᵢdx/2) (|B₊|² − |B₋|²)/k_L. */
  double[][] terms(Row row) {
    double[][] re = {row.buffer(), row.buffer(), row.buffer()};
    double[][] im = {row.buffer(), row.buffer(), row.buffer()};
    for (Axis axis : Axis.ALL) {
      readCentred(row, axis, re[axis.index()], im[axis.index()]);
    }
    double[][] terms = {row.buffer(), row.buffer(), row.buffer()};
    double[] k = new double[3];
    for (int x = 0; 2 * x <= re[0].length; x++) {
      k[0] = modes.halfLinkSin(X, row, x);
      k[1] = modes.halfLinkSin(Y, row, x);
      k[2] = modes.halfLinkSin(Z, row, x);
      double size = Math.sqrt(k[0] * k[0] + k[1] * k[1] + k[2] * k[2]);
      double inverse = size > 0 ? 1 / size : 0;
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
      double averaging =
          modes.halfLinkCos(X, row, x)
              * modes.halfLinkCos(Y, row, x)
              * modes.halfLinkCos(Z, row, x);
      double both = (positive + negative) / 2;
      terms[0][x] = (averaging == 0 ? both : positive) / 4;
      terms[1][x] = (averaging == 0 ? both : negative) / 4;
      terms[2][x] = averaging * (positive - negative) * inverse * dx / 8;
    }
    return terms;
  }

  /** A plaquette's middle is half a link down its axis from the cube's, whose phase all share. */
  private void readCentred(Row row, Axis axis, double[] re, double[] im) {
    magnetic.read(row, axis.index(), re, im);
    for (int x = 0; 2 * x <= re.length; x++) {
      double cos = modes.halfLinkCos(axis, row, x);
      double sin = modes.halfLinkSin(axis, row, x);
      double real = re[x];
      re[x] = real * cos - im[x] * sin;
      im[x] = real * sin + im[x] * cos;
    }
  }

  private static double square(double value) {
    return value * value;
  }
}
