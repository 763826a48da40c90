package org.axlat.kernel.internal.fourier;

/**
 * Arithmetic on one point of many lines at once. Each loop is short and has one index for all its
 * arrays, which is what C2 needs to vectorise it, and is soon compiled in a cold JVM.
 */
final class Butterflies {
  private Butterflies() {}

  /** (a, b) becomes (a + b, a − b). */
  static void sumAndDifference(double[] a, double[] b, int width) {
    for (int i = 0; i < width; i++) {
      double first = a[i];
      double second = b[i];
      a[i] = first + second;
      b[i] = first - second;
    }
  }

  /** (a, b) becomes (p a + q b, r a + s b). */
  static void mix(double[] a, double[] b, double p, double q, double r, double s, int width) {
    for (int i = 0; i < width; i++) {
      double first = a[i];
      double second = b[i];
      a[i] = p * first + q * second;
      b[i] = r * first + s * second;
    }
  }

  /** Multiplies re + i im by cos + i sin. */
  static void rotate(double[] re, double[] im, double cos, double sin, int width) {
    mix(re, im, cos, -sin, sin, cos, width);
  }

  /** Sets sum to start + factor × term. */
  static void addScaled(double[] sum, double[] start, double factor, double[] term, int width) {
    for (int i = 0; i < width; i++) {
      sum[i] = start[i] + factor * term[i];
    }
  }
}
