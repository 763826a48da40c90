package org.axlat.kernel.internal.fourier;

import static org.axlat.kernel.internal.fourier.Butterflies.addScaled;
import static org.axlat.kernel.internal.fourier.Butterflies.rotate;
import static org.axlat.kernel.internal.fourier.Butterflies.sumAndDifference;

import java.util.Arrays;

/** Cooley and Tukey's transform, one prime factor at a time. Sorting it moves only references. */
final class MixedRadix implements Fft {
  /** A factor p costs p operations a point; beyond this one, {@link Bluestein} is cheaper. */
  private static final int LARGEST_FACTOR = 61;

  private final int length;
  private final int[] factors;
  private final double[] cos;
  private final double[] sin;

  /** Where the stages leave each frequency. */
  private final int[] places;

  private final double[][] unsorted;
  private final double[][] spareRe;
  private final double[][] spareIm;
  private final double[] zero;

  MixedRadix(int length, int capacity) {
    this.length = length;
    factors = factorsOf(length);
    cos = new double[length];
    sin = new double[length];
    places = new int[length];
    for (int k = 0; k < length; k++) {
      Phase phase = Phase.ofTurns(-k, length);
      cos[k] = phase.cos();
      sin[k] = phase.sin();
      for (int stage = 0, digits = k, span = length; stage < factors.length; stage++) {
        span /= factors[stage];
        places[k] += digits % factors[stage] * span;
        digits /= factors[stage];
      }
    }
    unsorted = new double[length][];
    int largest = length == 1 ? 1 : factors[factors.length - 1];
    spareRe = new double[largest > 2 ? largest : 0][capacity];
    spareIm = new double[spareRe.length][capacity];
    zero = new double[capacity];
  }

  static boolean suits(int length) {
    int[] factors = factorsOf(length);
    return length == 1 || factors[factors.length - 1] <= LARGEST_FACTOR;
  }

  private static int[] factorsOf(int length) {
    int[] factors = new int[Integer.SIZE];
    int count = 0;
    for (int rest = length, factor = 2; rest > 1; ) {
      if (rest % factor == 0) {
        factors[count++] = factor;
        rest /= factor;
      } else {
        factor = (long) factor * factor > rest ? rest : factor + 1;
      }
    }
    return Arrays.copyOf(factors, count);
  }

  @Override
  public void transform(double[][] re, double[][] im, int width) {
    split(re, im, 0, 0, length, width);
    sort(re);
    sort(im);
  }

  /** Depth first, so that the later stages find their points in the cache. */
  private void split(double[][] re, double[][] im, int stage, int first, int count, int width) {
    if (count == 1) {
      return;
    }
    int factor = factors[stage];
    int span = count / factor;
    int turn = length / count;
    for (int j = 0; j < span; j++) {
      int at = first + j;
      if (factor == 2) {
        sumAndDifference(re[at], re[at + span], width);
        sumAndDifference(im[at], im[at + span], width);
      } else {
        oddButterfly(re, im, factor, at, span, width);
      }
      for (int q = 1; j > 0 && q < factor; q++) {
        rotate(re[at + q * span], im[at + q * span], cos[j * q * turn], sin[j * q * turn], width);
      }
    }
    for (int q = 0; q < factor; q++) {
      split(re, im, stage + 1, first + q * span, span, width);
    }
  }

  /** Points q and p − q share a cosine, and so do frequencies r and p − r. */
  private void oddButterfly(double[][] re, double[][] im, int p, int at, int span, int width) {
    for (int q = 1; 2 * q < p; q++) {
      sumAndDifference(re[at + q * span], re[at + (p - q) * span], width);
      sumAndDifference(im[at + q * span], im[at + (p - q) * span], width);
    }
    for (int r = 1; 2 * r < p; r++) {
      combine(re, im, -1, spareRe[r], spareRe[p - r], p, r, at, span, width);
      combine(im, re, 1, spareIm[r], spareIm[p - r], p, r, at, span, width);
    }
    for (int q = 1; 2 * q < p; q++) {
      addScaled(re[at], re[at], 1, re[at + q * span], width);
      addScaled(im[at], im[at], 1, im[at + q * span], width);
    }
    for (int q = 1; q < p; q++) {
      trade(re, at + q * span, spareRe, q);
      trade(im, at + q * span, spareIm, q);
    }
  }

  /** Gives one part, real or imaginary, of frequencies r and p − r. */
  private void combine(
      double[][] same,
      double[][] other,
      int sign,
      double[] low,
      double[] high,
      int p,
      int r,
      int at,
      int span,
      int width) {
    for (int q = 1; 2 * q < p; q++) {
      int turn = q * r % p * (length / p);
      addScaled(low, q == 1 ? same[at] : low, cos[turn], same[at + q * span], width);
      addScaled(high, q == 1 ? zero : high, sign * sin[turn], other[at + (p - q) * span], width);
    }
    sumAndDifference(low, high, width);
  }

  private static void trade(double[][] points, int index, double[][] spares, int spare) {
    double[] old = points[index];
    points[index] = spares[spare];
    spares[spare] = old;
  }

  private void sort(double[][] points) {
    System.arraycopy(points, 0, unsorted, 0, length);
    for (int k = 0; k < length; k++) {
      points[k] = unsorted[places[k]];
    }
  }
}
