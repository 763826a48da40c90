package org.axlat.kernel.statistics;

/**
 * The variance of a walk's gain against the lag, and what it would be without a restoring force.
 *
 * <p>If dx = −γ x dt + noise, then x + γ ∫x dt is a free walk with the same noise. The variance of
 * its gain is a quadratic in γ, whose three coefficients are kept, so that γ can be an estimate.
 */
final class Spread {
  private final Jackknife variance;
  private final Jackknife withIntegral;
  private final Jackknife ofIntegral;

  /** The members are centred. */
  Spread(Members walks, Lags lags, int mostOrigins) {
    Members integrals = walks.integral();
    variance = walks.gainProducts(walks, lags, mostOrigins);
    withIntegral = walks.gainProducts(integrals, lags, mostOrigins);
    ofIntegral = integrals.gainProducts(integrals, lags, mostOrigins);
  }

  Jackknife variance() {
    return variance;
  }

  Estimate freeSlope(Window window, Estimate pull) {
    Estimate linear =
        window.slope(withIntegral).times(2).plus(pull.times(window.slope(ofIntegral)));
    return window.slope(variance).plus(pull.times(linear));
  }

  double freeVariance(int index, double pull) {
    return variance.mean(index)
        + pull * (2 * withIntegral.mean(index) + pull * ofIntegral.mean(index));
  }
}
