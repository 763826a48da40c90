package org.axlat.kernel;

import org.axlat.kernel.internal.sectors.Well;
import org.axlat.kernel.internal.sectors.higgs.OneLoop;

/**
 * The Higgs field, with any potential.
 *
 * @param potential V, of {@code phi2} = |φ|²
 */
public record ChargedScalar(Potential potential) implements Ingredient {
  /** Refuses a formula with a mistake, and names its column. */
  public ChargedScalar {
    var _ = well(potential);
  }

  Well well() {
    return well(potential);
  }

  private static Well well(Potential potential) {
    return new Well("higgs.potential", potential.formula(), "phi2", potential.constants());
  }

  /** Returns the same as the released record. */
  public static ChargedScalar of(Higgs higgs) {
    return new ChargedScalar(Potential.quartic(higgs.m2(), higgs.lambda()));
  }

  /** Returns the bare m² of a quartic potential that has this one-loop m_eff² at a temperature. */
  public static double bareMass2(
      double thermalM2, double lambda, double e2, double temperature, double dx) {
    return thermalM2 - (4 * lambda + 3 * e2) * OneLoop.TADPOLE * temperature / dx;
  }
}
