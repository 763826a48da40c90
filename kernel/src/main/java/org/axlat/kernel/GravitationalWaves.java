package org.axlat.kernel;

/**
 * Tensor perturbations that the other fields source. They start at zero and do not act back.
 *
 * @param planckMass the reduced Planck mass
 */
public record GravitationalWaves(double planckMass) implements Ingredient {
  /** Refuses a mass that is not positive. */
  public GravitationalWaves {
    Require.positive("planck_mass", planckMass);
  }
}
