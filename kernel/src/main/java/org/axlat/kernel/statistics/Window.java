package org.axlat.kernel.statistics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** The points first to last of a curve, through which a least-squares line is drawn. */
final class Window {
  /** Both halves of a window need a slope, to tell whether it is straight. */
  static final int FEWEST_CHOSEN_POINTS = 3;

  private final double[] times;
  private final int first;
  private final int last;
  private final double centre;

  Window(double[] times, int first, int last) {
    this.times = times;
    this.first = first;
    this.last = last;
    double sum = 0;
    for (int i = first; i <= last; i++) {
      sum += times[i];
    }
    centre = sum / (last - first + 1);
  }

  /** Returns the window that the options ask for, if the lags reach its end and fill it. */
  static Optional<Window> chosen(Lags lags, FitOptions options) {
    int first = lags.indexOf(lags.rowAtOrAfter(options.from()));
    int last = lags.indexOf(lags.rowAtOrBefore(options.to()));
    return first >= 0 && last - first + 1 >= FEWEST_CHOSEN_POINTS
        ? Optional.of(new Window(lags.times(), first, last))
        : Optional.empty();
  }

  /** Returns the index of the first point at or after a time. */
  static int pointAt(double[] times, double time) {
    int index = 0;
    while (times[index] < time) {
      index++;
    }
    return index;
  }

  double from() {
    return times[first];
  }

  double to() {
    return times[last];
  }

  int first() {
    return first;
  }

  int last() {
    return last;
  }

  Window extendedTo(Window later) {
    return new Window(times, first, later.last);
  }

  Window earlyHalf() {
    return new Window(times, first, middle());
  }

  Window lateHalf() {
    return new Window(times, middle(), last);
  }

  private int middle() {
    return Math.min(pointAt(times, (from() + to()) / 2), last - 1);
  }

  Estimate slope(Jackknife data) {
    return slope(data, DoubleUnaryOperator.identity());
  }

  /** The line is fitted to height(value), such as the logarithm for an exponential. */
  Estimate slope(Jackknife data, DoubleUnaryOperator height) {
    return data.estimate(
        curve -> {
          double covariance = 0;
          double variance = 0;
          for (int i = first; i <= last; i++) {
            double offset = times[i] - centre;
            covariance += offset * height.applyAsDouble(curve[i]);
            variance += offset * offset;
          }
          return covariance / variance;
        });
  }

  /** Returns where the line of that slope through the heights meets t = 0. */
  double intercept(IntToDoubleFunction heightAt, double slope) {
    double sum = 0;
    for (int i = first; i <= last; i++) {
      sum += heightAt.applyAsDouble(i);
    }
    return sum / (last - first + 1) - slope * centre;
  }
}
