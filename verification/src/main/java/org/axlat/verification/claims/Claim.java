package org.axlat.verification.claims;

import java.util.Locale;

/**
 * Something to be checked.
 *
 * @param name its name in checks.arrow
 * @param statement what it says, in a few words of ASCII
 * @param tolerance the largest residual that passes
 * @param exact whether it holds to rounding, so that its tolerance is a multiple of {@link
 *     #EPSILON}
 */
public record Claim(String name, String statement, double tolerance, boolean exact) {
  /** The machine epsilon, 2⁻⁵². */
  public static final double EPSILON = Math.ulp(1.0);

  public static Claim exact(String name, double epsilons, String statement) {
    return new Claim(name, statement, epsilons * EPSILON, true);
  }

  /** That an error falls as a power of a spacing. */
  public static Claim order(String name, String statement) {
    return new Claim(name, statement, 0.1, false);
  }

  /** That something holds within the error of a method, which is well above rounding. */
  public static Claim within(String name, double tolerance, String statement) {
    return new Claim(name, statement, tolerance, false);
  }

  /** That something does not vanish: it must stand a billion times above rounding. */
  public static Claim effect(String name, String statement) {
    return new Claim(name, statement, 1e-9, false);
  }

  /** A miss over the size of the terms that cancel. Terms that overflow prove nothing. */
  public static double relative(double miss, double terms) {
    if (!Double.isFinite(terms)) {
      return Double.NaN;
    }
    return miss == 0 ? 0 : Math.abs(miss) / terms;
  }

  public Check on(String caseName, double residual) {
    return new Check(this, caseName, residual, "");
  }

  public Check on(String caseName, double miss, double terms) {
    return on(caseName, relative(miss, terms));
  }

  /** The residual is the distance of the order seen, when a spacing halves, from the expected. */
  public Check onHalving(String caseName, int expected, double coarseError, double fineError) {
    double order = StrictMath.log(coarseError / fineError) / StrictMath.log(2);
    String detail =
        String.format(
            Locale.ROOT, "order %.3f: error %.2e, then %.2e", order, coarseError, fineError);
    return new Check(this, caseName, Math.abs(order - expected), detail);
  }

  /** The residual is the rounding error divided by the effect, both relative to the same terms. */
  public Check onEffect(String caseName, double effect, double rounding) {
    String detail = String.format(Locale.ROOT, "effect %.1e", effect);
    return new Check(this, caseName, relative(Math.max(rounding, EPSILON), effect), detail);
  }
}
