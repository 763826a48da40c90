package org.axlat.kernel.internal.shells;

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
    double[][] cos = new double[3][];
    double[][] sin = new double[3][];
    for (int i = 0; i < 3; i++) {
      cos[i] = modes.halfLinkCosines(Axis.ALL.get(i), row);
      sin[i] = modes.halfLinkSines(Axis.ALL.get(i), row);
      magnetic.read(row, i, re[i], im[i]);
      centre(re[i], im[i], cos[i], sin[i]);
    }
    double[][] terms = {row.buffer(), row.buffer(), row.buffer()};
    split(re, im, cos, sin, terms);
    return terms;
  }

  /** A plaquette's middle is half a link down its axis from the cube's, whose phase all share. */
  private static void centre(double[] re, double[] im, double[] cos, double[] sin) {
    for (int x = 0; 2 * x <= re.length; x++) {
      double real = re[x];
      re[x] = real * cos[x] - im[x] * sin[x];
      im[x] = real * sin[x] + im[x] * cos[x];
    }
  }

  private void split(double[][] re, double[][] im, double[][] cos, double[][] k, double[][] terms) {
    for (int x = 0; 2 * x <= re[0].length; x++) {
      double size = Math.sqrt(square(k[0][x]) + square(k[1][x]) + square(k[2][x]));
      double inverse = size > 0 ? 1 / size : 0;
      double positive = 0;
      double negative = 0;
      for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int l = (i + 2) % 3;
        double curlRe = -(k[j][x] * im[l][x] - k[l][x] * im[j][x]) * inverse;
        double curlIm = (k[j][x] * re[l][x] - k[l][x] * re[j][x]) * inverse;
        positive += square(re[i][x] + curlRe) + square(im[i][x] + curlIm);
        negative += square(re[i][x] - curlRe) + square(im[i][x] - curlIm);
      }
      double averaging = cos[0][x] * cos[1][x] * cos[2][x];
      double both = (positive + negative) / 2;
      terms[0][x] = (averaging == 0 ? both : positive) / 4;
      terms[1][x] = (averaging == 0 ? both : negative) / 4;
      terms[2][x] = averaging * (positive - negative) * inverse * dx / 8;
    }
  }

  private static double square(double value) {
    return value * value;
  }
}
