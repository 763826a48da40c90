package org.axlat.kernel;

/**
 * A chiral chemical potential: the homogeneous axion.
 *
 * @param mu μ at step 0
 * @param temperature T, which sets how strongly the anomaly moves μ
 * @param fixed whether μ is held at its starting value
 */
public record ChemicalPotential(double mu, double temperature, boolean fixed)
    implements Coupling, Ingredient {
  /** Refuses a μ that is not finite and a temperature that is not positive. */
  public ChemicalPotential {
    Require.finite("mu", mu);
    Require.positive("temperature", temperature);
  }

  /** A μ that follows the anomaly. */
  public ChemicalPotential(double mu, double temperature) {
    this(mu, temperature, false);
  }
}
