package org.axlat.kernel.internal.fourier;

import static org.axlat.kernel.internal.fourier.Butterflies.rotate;

import java.util.Arrays;

/** A transform of any length as a convolution with a chirp, since 2jk = j² + k² − (k − j)². */
final class Bluestein implements Fft {
  private final int length;
  private final int padded;
  private final Phase[] chirp;
  private final double[] kernelRe;
  private final double[] kernelIm;
  private final Fft inner;
  private final double[][] paddedRe;
  private final double[][] paddedIm;

  Bluestein(int length, int capacity) {
    this.length = length;
    padded = 2 * Integer.highestOneBit(2 * length - 2);
    inner = new MixedRadix(padded, capacity);
    paddedRe = new double[padded][capacity];
    paddedIm = new double[padded][capacity];
    chirp = new Phase[length];
    for (int j = 0; j < length; j++) {
      chirp[j] = Phase.ofTurns(-(long) j * j, 2L * length);
      for (int at : new int[] {j, (padded - j) % padded}) {
        paddedRe[at][0] = chirp[j].cos() / padded;
        paddedIm[at][0] = -chirp[j].sin() / padded;
      }
    }
    inner.transform(paddedRe, paddedIm, 1);
    kernelRe = new double[padded];
    kernelIm = new double[padded];
    for (int k = 0; k < padded; k++) {
      kernelRe[k] = paddedRe[k][0];
      kernelIm[k] = paddedIm[k][0];
    }
  }

  @Override
  public void transform(double[][] re, double[][] im, int width) {
    multiplyByChirp(re, im, paddedRe, paddedIm, width);
    for (int j = length; j < padded; j++) {
      Arrays.fill(paddedRe[j], 0);
      Arrays.fill(paddedIm[j], 0);
    }
    inner.transform(paddedRe, paddedIm, width);
    for (int k = 0; k < padded; k++) {
      rotate(paddedRe[k], paddedIm[k], kernelRe[k], kernelIm[k], width);
    }
    invert(paddedRe, paddedIm, width);
    multiplyByChirp(paddedRe, paddedIm, re, im, width);
  }

  /** With real and imaginary parts exchanged, a transform runs backwards. */
  private void invert(double[][] real, double[][] imaginary, int width) {
    inner.transform(imaginary, real, width);
  }

  private void multiplyByChirp(
      double[][] fromRe, double[][] fromIm, double[][] toRe, double[][] toIm, int width) {
    for (int j = 0; j < length; j++) {
      System.arraycopy(fromRe[j], 0, toRe[j], 0, width);
      System.arraycopy(fromIm[j], 0, toIm[j], 0, width);
      rotate(toRe[j], toIm[j], chirp[j].cos(), chirp[j].sin(), width);
    }
  }
}
