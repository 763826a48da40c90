package org.axlat.kernel.statistics;

/**
 * The relaxation of the chemical potential, as exp(−Γ₅ t).
 *
 * <p>The window ends where the curve has fallen by e², sinks into its noise, or ends. Its start t
 * is doubled, from 1/16 of that time, until the logarithm has the same slope in both halves of the
 * window and in the stretch [t/2, t] before it, which may hide the last of a transient.
 */
public final class Decay {
  private static final double POSITIVE_SIGMAS = 3;
  private static final double AGREEMENT_SIGMAS = 2.5;

  /** The logarithm of a mean that is fewer standard errors from zero is biased. */
  private static final double NOISE_FLOOR = 5;

  /** In e-folds. A plateau is approached slowly too, so a smaller fall proves no exponential. */
  private static final double SMALLEST_FALL = 0.1;

  private static final double LARGEST_FALL = 2;
  private static final int FEWEST_POINTS = 8;

  private final Jackknife data;
  private final double[] times;
  private final double sign;

  private Decay(Jackknife data, double[] times) {
    this.data = data;
    this.times = times;
    this.sign = Math.signum(data.at(0).value());
  }

  /**
   * Fits Γ₅ to ⟨μ⟩(t), for runs that start from the same μ, of either sign.
   *
   * @param mu μ, by member and row
   * @param interval the time between rows
   */
  public static RateFit ofMean(double[][] mu, double interval) {
    Members members = new Members(mu, interval);
    int[] lags = Members.evenLags(members.lastRow());
    return new Decay(members.fromStart(lags, (first, later) -> later), members.times(lags)).fit();
  }

  /** Fits Γ₅ to ⟨μ(t₀) μ(t₀ + t)⟩, for runs in which μ fluctuates about 0. */
  public static RateFit ofFluctuations(double[][] mu, double interval) {
    Members members = new Members(mu, interval);
    int[] lags = Members.octaveLags(members.lastRow() / 4);
    Jackknife products = members.fromEveryOrigin(lags, (earlier, later) -> earlier * later);
    return new Decay(products, members.times(lags)).fit();
  }

  private RateFit fit() {
    if (data.samples() < 2 || times.length <= FEWEST_POINTS) {
      return data.unfitted(times, Verdict.TOO_FEW_DATA);
    }
    int last = lastClearPoint();
    if (last < FEWEST_POINTS) {
      boolean fellAtOnce = Math.abs(data.at(0).value()) > NOISE_FLOOR * data.at(0).error();
      return data.unfitted(times, fellAtOnce ? Verdict.TOO_FEW_DATA : Verdict.FLAT);
    }
    for (int part = 32; part >= 4; part /= 2) {
      int first = pointAt(times[last] / part);
      int start = pointAt(2 * times[first]);
      int middle = Math.min(pointAt((times[start] + times[last]) / 2), last - 1);
      Window fitted = window(start, last);
      if (falls(fitted)
          && window(first, start).hasSlopeOf(fitted, data, AGREEMENT_SIGMAS)
          && window(middle, last).hasSlopeOf(window(start, middle), data, AGREEMENT_SIGMAS)) {
        return result(fitted, Verdict.LINEAR);
      }
    }
    Window late = window(pointAt(times[last] / 2), last);
    return result(late, falls(late) ? Verdict.BENT : Verdict.FLAT);
  }

  private int lastClearPoint() {
    double lowest = sign * data.at(0).value() * StrictMath.exp(-LARGEST_FALL);
    for (int i = 0; i < times.length; i++) {
      Estimate here = data.at(i);
      if (sign * here.value() <= Math.max(lowest, NOISE_FLOOR * here.error())) {
        return i - 1;
      }
    }
    return times.length - 1;
  }

  private int pointAt(double time) {
    int index = 0;
    while (times[index] < time) {
      index++;
    }
    return index;
  }

  private Window window(int first, int last) {
    return new Window(times, first, last, value -> -StrictMath.log(sign * value));
  }

  private boolean falls(Window window) {
    Estimate rate = data.estimate(window::slope);
    return rate.isPositive(POSITIVE_SIGMAS)
        && rate.value() * (window.to() - window.from()) >= SMALLEST_FALL;
  }

  private RateFit result(Window window, Verdict verdict) {
    Estimate rate = data.estimate(window::slope);
    double offset = data.estimate(window::intercept).value();
    return new RateFit(
        rate.value(),
        rate.error(),
        window.from(),
        window.to(),
        verdict,
        data.points(times, time -> sign * StrictMath.exp(-offset - rate.value() * time)));
  }
}
