package org.axlat.verification.reference;

import org.axlat.kernel.Axion;
import org.axlat.kernel.Field;
import org.axlat.kernel.Model;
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
    double dx = equations.dx();
    double dt = equations.dt();
    double e2 = equations.model().e2();
    double gauge = Math.max(s.gauge().largest(), equations.gaugeBefore(s).largest());
    double electric = s.electric().largest();
    double magnetic = gauge / dx + equations.flux().field().largest();

    double phi = s.phi().largest();
    double gauss = (electric + dt * magnetic / dx) / dx;
    gauss = Math.max(gauss, 2 * e2 * phi * (s.pi().largest() + dt * phi / (dx * dx)));
    if (equations.model().coupling() instanceof Axion axion) {
      gauss = Math.max(gauss, e2 * Equations.g(axion) * s.axion().largest() * magnetic / dx);
    }
    return new Sizes(gauge, electric, magnetic, gauss);
  }

  /** The largest difference of any field, or of μ, over that field's largest value. */
  public static double distance(Model model, State actual, State expected) {
    double worst = Claim.relative(actual.mu() - expected.mu(), Math.abs(expected.mu()));
    for (Field field : model.fields()) {
      Scalar wanted = expected.get(field);
      double miss = actual.get(field).minus(wanted).largest();
      worst = Math.max(worst, Claim.relative(miss, wanted.largest()));
    }
    return worst;
  }
}
