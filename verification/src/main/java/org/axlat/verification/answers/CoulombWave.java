package org.axlat.verification.answers;

/**
 * The irregular Coulomb wave function G₀(η, x) and its derivative. It solves G″ + (1 − 2η/x) G = 0
 * and oscillates with amplitude 1 at large x.
 */
record CoulombWave(double value, double slope) {
  private static final double EULER_GAMMA = 0.5772156649015329;

  /** From the power series about 0, which keeps eight digits up to x = 8 for |η| up to 2. */
  static CoulombWave at(double eta, double x) {
    int terms = 100;
    // G C = 2η (ln 2x + constant) Σ regular_k x^k + Σ rest_k x^k.
    double[] regular = new double[terms];
    double[] rest = new double[terms];
    regular[1] = 1;
    rest[0] = 1;
    for (int k = 2; k < terms; k++) {
      regular[k] = (2 * eta * regular[k - 1] - regular[k - 2]) / (k * (k - 1));
      rest[k] = (2 * eta * (rest[k - 1] - (2 * k - 1) * regular[k]) - rest[k - 2]) / (k * (k - 1));
    }
    double logarithm = 2 * eta * (StrictMath.log(2 * x) + digamma(eta) + 2 * EULER_GAMMA - 1);
    double value = 0;
    double slope = 0;
    for (int k = 0; k < terms; k++) {
      double coefficient = logarithm * regular[k] + rest[k];
      value += coefficient * StrictMath.pow(x, k);
      slope += (k * coefficient + 2 * eta * regular[k]) * StrictMath.pow(x, k - 1);
    }
    double c = Math.sqrt(2 * Math.PI * eta / StrictMath.expm1(2 * Math.PI * eta));
    return new CoulombWave(value / c, slope / c);
  }

  /** Re ψ(1 + iη), with an integral for the tail of its series. */
  private static double digamma(double eta) {
    int terms = 10_000;
    double sum = StrictMath.log1p(StrictMath.pow(eta / (terms + 0.5), 2)) / 2;
    for (int n = terms; n >= 1; n--) {
      sum += eta * eta / (n * ((double) n * n + eta * eta));
    }
    return sum - EULER_GAMMA;
  }
}
