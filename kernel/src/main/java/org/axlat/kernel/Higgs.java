package org.axlat.kernel;

/**
 * A charged scalar with V = m²|φ|² + λ|φ|⁴.
 *
 * @param m2 the bare lattice m², of either sign
 * @param lambda λ, not negative
 */
public record Higgs(double m2, double lambda) {
  /** Refuses values that are not finite, and a negative λ. */
  public Higgs {
    Require.finite("m2", m2);
    Require.notNegative("lambda", lambda);
  }
}
