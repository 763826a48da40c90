package org.axlat.verification.reference;

import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Scalar;

/**
 * The largest terms that enter the identities of one state, to which residuals are relative.
 *
 * @param gauge |A|, at n or n − 1
 * @param electric |E|
 * @param magnetic the terms of B: |A|/dx + |B_ext|
 * @param gauss the terms of Gauss's law, and those of the kick that made its momenta
 */
public record Sizes(double gauge, double electric, double magnetic, double gauss) {
  public static Sizes of(Equations equations, State s) {
    double dt = equations.dt();
    return of(
        equations.gaussLaw(),
        s,
        equations.weight(s.clock(), dt, -1),
        equations.weight(s.clock(), dt, 1));
  }

  /** Takes the weights d₋₁ and d₁, which are dt in flat space. */
  public static Sizes of(GaussLaw law, State s, double gaugeWeight, double gradientWeight) {
    double dx = s.axion().box().dx();
    double electric = s.electric().largest();
    double gauge =
        Math.max(s.gauge().largest(), s.gauge().minus(s.electric().times(gaugeWeight)).largest());
    double magnetic = gauge / dx + law.flux().field().largest();

    double ofGauge = (electric + gaugeWeight * magnetic / dx) / dx;
    double turn = law.flux().field().largest() == 0 ? Math.min(1, gauge * dx) : 1;
    double ofHiggs = 2 * law.e2() * charge(s, turn, gradientWeight / (dx * dx));
    double ofAxion = law.e2() * Math.abs(law.g()) * s.axion().largest() * magnetic / dx;
    return new Sizes(gauge, electric, magnetic, Math.max(ofGauge, Math.max(ofHiggs, ofAxion)));
  }

  /**
   * The terms of Im(φ*π), with the kick of π. Each pairs a real part with an imaginary one, so a
   * large real φ counts only once, unless the links turn it.
   */
  private static double charge(State s, double turn, double kick) {
    double re = s.phi().re().largest();
    double im = s.phi().im().largest();
    return Math.max(
        re * (s.pi().im().largest() + kick * Math.max(im, turn * re)),
        im * (s.pi().re().largest() + kick * Math.max(re, turn * im)));
  }

  /** The largest difference of any field, of μ or of the clock, over its own largest value. */
  public static double distance(Physics physics, State actual, State expected) {
    double worst = distance(actual.mu(), expected.mu());
    worst = Math.max(worst, distance(actual.clock().u(), expected.clock().u()));
    worst = Math.max(worst, distance(actual.clock().r(), expected.clock().r()));
    for (String field : physics.fields()) {
      Scalar wanted = expected.get(field);
      double miss = actual.get(field).minus(wanted).largest();
      worst = Math.max(worst, Claim.relative(miss, wanted.largest()));
    }
    return worst;
  }

  /** The root mean square of the difference, summed over the fields. */
  public static double rootMeanSquare(Physics physics, State actual, State expected) {
    return Math.sqrt(
        physics.fields().stream()
            .mapToDouble(field -> actual.get(field).minus(expected.get(field)).squared().mean())
            .sum());
  }

  private static double distance(double actual, double expected) {
    return Claim.relative(actual - expected, Math.abs(expected));
  }
}
