package org.axlat.kernel.statistics;

import java.util.function.DoubleUnaryOperator;

/**
 * Three measures of Γ₅, the rate at which a small chemical potential relaxes as exp(−Γ₅ t).
 *
 * <p>The window of an exponential ends with the curve, or a quarter before it has fallen by e² or
 * sunk into its noise. Its start is moved on until the logarithm is straight.
 */
public final class Decay {
  /** The logarithm of a mean that is fewer standard errors from zero is biased. */
  private static final double NOISE_FLOOR = 5;

  /** In e-folds. A plateau is approached slowly too, so a smaller fall proves no exponential. */
  private static final double SMALLEST_FALL = 0.1;

  /** The same share of the fall over a whole run, of which the lags span a quarter. */
  private static final double SMALLEST_FALL_OVER_LAGS = SMALLEST_FALL / 4;

  private static final double LARGEST_FALL = 2;

  /** The last clear points are those that noise has lifted, so they would lower the rate. */
  private static final double CLEAR_SHARE_FITTED = 0.75;

  private static final double STEADY_SIGMAS = 3;

  private Decay() {}

  /** As the method with options, with {@link FitOptions#AUTOMATIC}. */
  public static RateFit ofMean(double[][] mu, double interval) {
    return ofMean(mu, interval, FitOptions.AUTOMATIC).fit();
  }

  /**
   * Fits Γ₅ to ⟨μ⟩(t), for runs that start from the same μ, of either sign.
   *
   * <p>It assumes a decay to zero at a rate that depends on neither μ nor time, and checks that the
   * logarithm is straight. It needs nothing of the noise.
   *
   * @param mu μ, by member and row
   * @param interval the time between rows
   * @param options the burn-in and the window
   */
  public static Finding ofMean(double[][] mu, double interval, FitOptions options) {
    Members members = Members.of(mu, interval, options);
    Lags lags = evenLags(members, interval, options);
    return exponential(members.mean(lags), lags, SMALLEST_FALL, options);
  }

  /** As the method with options, with {@link FitOptions#AUTOMATIC}. */
  public static RateFit ofFluctuations(double[][] mu, double interval) {
    return ofFluctuations(mu, interval, FitOptions.AUTOMATIC).fit();
  }

  /**
   * Fits Γ₅ to the covariance of μ(t₀) and μ(t₀ + t) over three or more members, averaged over the
   * same origins t₀ at every lag.
   *
   * <p>It needs neither a zero mean nor a stationary spread, so all members may start at μ = 0. It
   * assumes one steady rate, and checks that the logarithm is straight and that both halves of the
   * run give the same.
   */
  public static Finding ofFluctuations(double[][] mu, double interval, FitOptions options) {
    Members members = Members.of(mu, interval, options);
    Lags lags = Lags.forEveryOrigin(members.lastRow(), interval, options);
    if (members.count() < Jackknife.FEWEST_FOR_CENTRAL_MOMENTS) {
      return Finding.of(members.products(lags).unfitted(lags.times(), Verdict.TOO_FEW_DATA));
    }
    Members deviations = members.centred();
    Finding found = exponential(deviations.products(lags), lags, SMALLEST_FALL_OVER_LAGS, options);
    return found.fit().verdict() == Verdict.LINEAR ? ifSteady(found, deviations, lags) : found;
  }

  /**
   * Fits Γ₅ to the drift of N_cs = 4 n_cs while μ is held fixed: ⟨N_cs⟩ = offset − Γ₅ μ T² Vol
   * t/12. The curve is ⟨N_cs⟩.
   *
   * <p>It assumes a steady drift, and checks that the curve is straight. It gives the rate at this
   * μ, which is Γ₅ if the response is linear: compare it with 6 Γ_diff/T³ from the same runs.
   *
   * @param chernSimons n_cs, by member and row
   * @param interval the time between rows
   * @param volume Vol
   * @param mu the μ that is held, of either sign
   * @param temperature T
   * @param options the burn-in and the window
   */
  public static Finding ofDrift(
      double[][] chernSimons,
      double interval,
      double volume,
      double mu,
      double temperature,
      FitOptions options) {
    Members.requirePositive("volume", volume);
    Members.requirePositive("temperature", temperature);
    Members.requirePositive("the size of mu", Math.abs(mu));
    Members members = Members.of(chernSimons, interval, options);
    Lags lags = evenLags(members, interval, options);
    Jackknife gains = members.gains().times(4).mean(lags);
    if (isTooFew(gains, lags, options)) {
      return Finding.of(gains.unfitted(lags.times(), Verdict.TOO_FEW_DATA));
    }
    double gainPerFold = -mu * temperature * temperature * volume / 12;
    Trend trend =
        new Trend(gains, lags.times(), gain -> gain / gainPerFold, folds -> folds * gainPerFold, 0);
    return options.hasWindow()
        ? inChosenWindow(trend, gains, lags, options)
        : trend.upTo(lags.count() - 1);
  }

  private static Lags evenLags(Members members, double interval, FitOptions options) {
    return Lags.even(members.lastRow(), interval).withEndsOf(options, members.lastRow());
  }

  private static boolean isTooFew(Jackknife data, Lags lags, FitOptions options) {
    return data.samples() < 2 || (!options.hasWindow() && lags.count() <= Trend.FEWEST_POINTS);
  }

  private static Finding inChosenWindow(
      Trend trend, Jackknife data, Lags lags, FitOptions options) {
    return Window.chosen(lags, options)
        .map(trend::in)
        .orElseGet(() -> Finding.ofUnusableWindow(data, lags.times()));
  }

  private static Finding exponential(
      Jackknife data, Lags lags, double smallestFall, FitOptions options) {
    double[] times = lags.times();
    if (isTooFew(data, lags, options)) {
      return Finding.of(data.unfitted(times, Verdict.TOO_FEW_DATA));
    }
    double sign = Math.signum(data.mean(0));
    Trend trend =
        new Trend(data, times, folds(sign), folds -> sign * StrictMath.exp(-folds), smallestFall);
    if (options.hasWindow()) {
      return inChosenWindow(trend, data, lags, options);
    }
    int last = lastClearPoint(data, lags, sign);
    if (last < Trend.FEWEST_POINTS) {
      boolean fellAtOnce = Math.abs(data.mean(0)) > NOISE_FLOOR * data.at(0).error();
      return Finding.of(data.unfitted(times, fellAtOnce ? Verdict.TOO_FEW_DATA : Verdict.FLAT));
    }
    if (last == lags.count() - 1) {
      return trend.upTo(last);
    }
    int shortened = lags.indexAtOrBefore((int) (CLEAR_SHARE_FITTED * lags.row(last + 1)));
    return trend.upTo(Math.max(Trend.FEWEST_POINTS, shortened));
  }

  private static DoubleUnaryOperator folds(double sign) {
    return value -> -StrictMath.log(sign * value);
  }

  private static int lastClearPoint(Jackknife data, Lags lags, double sign) {
    double lowest = sign * data.mean(0) * StrictMath.exp(-LARGEST_FALL);
    for (int i = 0; i < lags.count(); i++) {
      if (sign * data.mean(i) <= Math.max(lowest, NOISE_FLOOR * data.at(i).error())) {
        return i - 1;
      }
    }
    return lags.count() - 1;
  }

  private static Finding ifSteady(Finding found, Members deviations, Lags lags) {
    RateFit fit = found.fit();
    double[] times = lags.times();
    Window window =
        new Window(times, Window.pointAt(times, fit.from()), Window.pointAt(times, fit.to()));
    Lags needed = lags.through(window.last());
    Estimate early = window.slope(deviations.firstHalf().products(needed), folds(1));
    Estimate late = window.slope(deviations.secondHalf().products(needed), folds(1));
    if (!late.differsFrom(early, STEADY_SIGMAS)) {
      return found;
    }
    return Finding.ofUnsteady(
        new RateFit(fit.value(), fit.error(), fit.from(), fit.to(), Verdict.BENT, fit.curve()),
        early.value(),
        late.value());
  }
}
