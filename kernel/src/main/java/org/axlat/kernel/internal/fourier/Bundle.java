package org.axlat.kernel.internal.fourier;

import static org.axlat.kernel.internal.fourier.Butterflies.mix;
import static org.axlat.kernel.internal.fourier.Butterflies.sumAndDifference;

import java.util.Arrays;

/**
 * Some real lines of one length, which one thread transforms together.
 *
 * <p>It is usual to take two real lines as one complex line. But then a line's rounding would
 * depend on its partner, and so on the cut into blocks. Here the parts are a line's even and odd
 * points.
 */
final class Bundle {
  /** The values in a bundle that fits the second-level cache. */
  private static final int VALUES = 1 << 16;

  /** Enough lines to fill the unrolled vector loops. */
  private static final int WIDEST = 256;

  private static final int NARROWEST = 8;

  private final int length;
  private final int capacity;
  private final double scale;
  private final double[][] points;
  private final double[][] re;
  private final double[][] im;
  private final Fft fft;
  private final Phase[] twiddles;

  /** Makes room for that many lines, or for as many as are best taken at once. */
  Bundle(int length, long lines) {
    this.length = length;
    capacity = (int) Math.min(lines, Math.clamp(VALUES / length / 8 * 8L, NARROWEST, WIDEST));
    scale = 1 / Math.sqrt(length);
    points = new double[length][capacity];
    boolean even = length % 2 == 0;
    re = even ? new double[length / 2][] : points;
    im = even ? new double[length / 2][] : new double[length][capacity];
    fft = Fft.of(re.length, capacity);
    twiddles = new Phase[even ? length / 4 + 1 : 0];
    for (int k = 0; k < twiddles.length; k++) {
      twiddles[k] = Phase.ofTurns(k, length);
    }
  }

  int capacity() {
    return capacity;
  }

  /** Returns the values of all lines at one point, until the next transform. */
  double[] point(int index) {
    return points[index];
  }

  /**
   * Changes the coefficients of lines to those of the same lines some sites further on. The
   * shortest wave of an even length has no phase to turn, and stays.
   */
  void shift(double sites, int width) {
    for (int k = 1; sites != 0 && 2 * k < length; k++) {
      double angle = 2 * Math.PI * k * sites / length;
      Butterflies.rotate(
          points[k], points[length - k], StrictMath.cos(angle), StrictMath.sin(angle), width);
    }
  }

  /** Takes the first width lines to Σⱼ fⱼ cas(2π jk/n)/√n, which is its own inverse. */
  void transform(int width) {
    if (length % 2 == 0) {
      transformEven(width);
      return;
    }
    for (double[] point : im) {
      Arrays.fill(point, 0);
    }
    fft.transform(re, im, width);
    for (int k = 0; k < length; k++) {
      mix(re[k], im[k], scale, -scale, 0, 0, width);
    }
  }

  private void transformEven(int width) {
    int half = length / 2;
    for (int j = 0; j < half; j++) {
      re[j] = points[2 * j];
      im[j] = points[2 * j + 1];
    }
    fft.transform(re, im, width);
    for (int k = 0; 2 * k <= half; k++) {
      if (k == 0 || 2 * k == half) {
        mix(re[k], im[k], scale, scale, scale, -scale, width);
        points[k] = re[k];
        points[k + half] = im[k];
      } else {
        join(k, half - k, width);
      }
    }
  }

  /** Parts the transforms of the even and the odd points at k and l = n/2 − k, and joins them. */
  private void join(int k, int l, int width) {
    sumAndDifference(re[k], re[l], width);
    sumAndDifference(im[k], im[l], width);
    double part = scale / 2;
    double plus = part * (twiddles[k].cos() + twiddles[k].sin());
    double minus = part * (twiddles[k].cos() - twiddles[k].sin());
    mix(re[k], im[l], part, -part, part, part, width);
    mix(im[k], re[l], plus, minus, minus, -plus, width);
    sumAndDifference(re[k], im[k], width);
    sumAndDifference(im[l], re[l], width);
    points[k] = re[k];
    points[length - l] = im[k];
    points[length - k] = im[l];
    points[l] = re[l];
  }
}
