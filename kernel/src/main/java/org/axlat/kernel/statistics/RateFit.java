package org.axlat.kernel.statistics;

import java.util.List;

/**
 * A rate, and the curve that it was fitted to.
 *
 * @param value the rate. Unless the verdict is {@link Verdict#LINEAR} it is only the slope in the
 *     window, at late times, or NaN where there is none
 * @param error its standard error, by jackknife. For a rate it is widened where the members are few
 *     or the rate is barely above zero, so that two errors still hold the truth 95 times in 100
 * @param from the first time of the fit window
 * @param to the last time of the fit window
 * @param verdict whether the data show a linear regime
 * @param curve the mean over the members
 */
public record RateFit(
    double value, double error, double from, double to, Verdict verdict, List<Point> curve) {
  /** Keeps its own copy of the curve. */
  public RateFit {
    curve = List.copyOf(curve);
  }

  /**
   * One point of the curve.
   *
   * @param time the time since the origin
   * @param mean the mean over the members
   * @param error its standard error; NaN for a single sample
   * @param fitted the fit's value here, inside the window or not; NaN where there is no fit
   */
  public record Point(double time, double mean, double error, double fitted) {}
}
