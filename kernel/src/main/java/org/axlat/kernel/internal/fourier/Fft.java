package org.axlat.kernel.internal.fourier;

/**
 * The complex transform Σⱼ zⱼ exp(−2πi jk/n) of a bundle of lines, for one thread. Point j of line
 * i is re[j][i] + i im[j][i]. No line's result depends on the others or on their number.
 */
interface Fft {
  /** Returns the fastest way for lines of that length, in arrays of that capacity. */
  static Fft of(int length, int capacity) {
    return MixedRadix.suits(length)
        ? new MixedRadix(length, capacity)
        : new Bluestein(length, capacity);
  }

  /** Transforms the first width lines. It may trade the points' arrays for others of its own. */
  void transform(double[][] re, double[][] im, int width);
}
