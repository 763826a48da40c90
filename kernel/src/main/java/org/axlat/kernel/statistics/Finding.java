package org.axlat.kernel.statistics;

import java.util.Locale;

/**
 * A fit, with the reason for its verdict.
 *
 * @param fit the rate and its curve
 * @param reason the verdict in words, which name the check that failed
 */
public record Finding(RateFit fit, String reason) {
  static Finding of(RateFit fit) {
    return new Finding(fit, fit.verdict().description());
  }

  static Finding ofUnusableWindow(Jackknife curve, double[] times) {
    return new Finding(
        curve.unfitted(times, Verdict.TOO_FEW_DATA),
        String.format(
            Locale.ROOT,
            "no linear regime: the chosen window must hold %d rows or more and end by t = %.6g",
            Window.FEWEST_CHOSEN_POINTS,
            times[times.length - 1]));
  }

  /** The slopes are those of the first and the second half of the run. */
  static Finding ofUnsteady(RateFit fit, double early, double late) {
    return new Finding(
        fit,
        String.format(
            Locale.ROOT,
            "no linear regime: the rate is not steady, but %.2e in the first half of the run and"
                + " %.2e in the second",
            early,
            late));
  }
}
