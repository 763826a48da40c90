package org.axlat.kernel.statistics;

import java.util.function.DoubleUnaryOperator;

/**
 * A curve that becomes a rising line, after a transient, once its values are turned into heights.
 *
 * <p>The window's start t is doubled, from 1/16 of its end, until the heights have the same slope
 * in both halves of the window and in the stretch [t/2, t] before it, which may hide the last of
 * the transient.
 */
final class Trend {
  static final int FEWEST_POINTS = 8;
  private static final double FOUND_SIGMAS = 2.5;
  private static final double CHOSEN_SIGMAS = 3;

  private final Jackknife data;
  private final double[] times;
  private final DoubleUnaryOperator height;
  private final DoubleUnaryOperator valueAtHeight;
  private final double smallestRise;

  /** A window over which the height rises by less than {@code smallestRise} gives no rate. */
  Trend(
      Jackknife data,
      double[] times,
      DoubleUnaryOperator height,
      DoubleUnaryOperator valueAtHeight,
      double smallestRise) {
    this.data = data;
    this.times = times;
    this.height = height;
    this.valueAtHeight = valueAtHeight;
    this.smallestRise = smallestRise;
  }

  /** Finds a window that ends at a point, which is {@link #FEWEST_POINTS} or later. */
  Finding upTo(int last) {
    for (int part = 32; part >= 4; part /= 2) {
      int first = Window.pointAt(times, times[last] / part);
      int start = Window.pointAt(times, 2 * times[first]);
      Window fitted = new Window(times, start, last);
      Claim claim = claim(fitted);
      if (claim.holds()
          && slope(new Window(times, first, start)).agreesWith(claim.slope(), FOUND_SIGMAS)
          && isStraight(fitted, FOUND_SIGMAS)) {
        return result(fitted, Verdict.LINEAR);
      }
    }
    Window late = new Window(times, Window.pointAt(times, times[last] / 2), last);
    return result(late, claim(late).holds() ? Verdict.BENT : Verdict.FLAT);
  }

  Finding in(Window chosen) {
    if (!claim(chosen).holds()) {
      return result(chosen, Verdict.FLAT);
    }
    return result(chosen, isStraight(chosen, CHOSEN_SIGMAS) ? Verdict.LINEAR : Verdict.BENT);
  }

  private boolean isStraight(Window window, double sigmas) {
    return slope(window.lateHalf()).agreesWith(slope(window.earlyHalf()), sigmas);
  }

  private Estimate slope(Window window) {
    return window.slope(data, height);
  }

  private Claim claim(Window window) {
    return new Claim(slope(window), smallestRise / (window.to() - window.from()));
  }

  private Finding result(Window window, Verdict verdict) {
    Claim claim = claim(window);
    double rate = claim.slope().value();
    double offset = window.intercept(i -> height.applyAsDouble(data.mean(i)), rate);
    return Finding.of(
        new RateFit(
            rate,
            verdict == Verdict.LINEAR ? claim.error() : claim.slope().error(),
            window.from(),
            window.to(),
            verdict,
            data.points(times, i -> valueAtHeight.applyAsDouble(offset + rate * times[i]))));
  }
}
