package org.axlat.kernel.statistics;

import java.util.function.DoubleUnaryOperator;

/** The points first to last of a curve, through which a least-squares line is drawn. */
final class Window {
  private final double[] times;
  private final int first;
  private final int last;
  private final DoubleUnaryOperator height;
  private final double centre;

  /** The line is fitted to height(value), such as the logarithm for an exponential. */
  Window(double[] times, int first, int last, DoubleUnaryOperator height) {
    this.times = times;
    this.first = first;
    this.last = last;
    this.height = height;
    double sum = 0;
    for (int i = first; i <= last; i++) {
      sum += times[i];
    }
    centre = sum / (last - first + 1);
  }

  double from() {
    return times[first];
  }

  double to() {
    return times[last];
  }

  double slope(double[] curve) {
    double covariance = 0;
    double variance = 0;
    for (int i = first; i <= last; i++) {
      double offset = times[i] - centre;
      covariance += offset * height.applyAsDouble(curve[i]);
      variance += offset * offset;
    }
    return covariance / variance;
  }

  double intercept(double[] curve) {
    double sum = 0;
    for (int i = first; i <= last; i++) {
      sum += height.applyAsDouble(curve[i]);
    }
    return sum / (last - first + 1) - slope(curve) * centre;
  }

  /**
   * Compares by ratio, in which the scatter in overall size that both slopes share cancels; and
   * both ways round, as a ratio far above 1 has an error to match.
   */
  boolean hasSlopeOf(Window other, Jackknife data, double sigmas) {
    return data.estimate(curve -> slope(curve) / other.slope(curve)).isUnity(sigmas)
        && data.estimate(curve -> other.slope(curve) / slope(curve)).isUnity(2 * sigmas);
  }
}
