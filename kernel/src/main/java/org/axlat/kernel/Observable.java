package org.axlat.kernel;

/** The numbers of a {@link Measurement}. Energies are mean densities. */
public enum Observable {
  ENERGY("energy", "mean energy density, the sum of the energy_* parts, at step n"),
  ENERGY_ELECTRIC("energy_electric", "mean E^2/(2 e^2), with E brought to step n by half a kick"),
  ENERGY_MAGNETIC("energy_magnetic", "mean B^2/(2 e^2), external field included, at step n"),
  ENERGY_HIGGS_KINETIC(
      "energy_higgs_kinetic", "mean |pi|^2, with pi brought to step n by half a kick"),
  ENERGY_HIGGS_GRADIENT("energy_higgs_gradient", "mean |D phi|^2, at step n"),
  ENERGY_HIGGS_POTENTIAL("energy_higgs_potential", "mean V(phi), at step n"),
  ENERGY_MU(
      "energy_mu",
      "T^2 mu^2/24, at step n; for a fixed mu, plus the work 4 mu n_cs/Vol done on what holds it"),
  ENERGY_AXION_KINETIC("energy_axion_kinetic", "mean (da/dt)^2/(2 c_s^2), at step n"),
  ENERGY_AXION_GRADIENT(
      "energy_axion_gradient", "mean (grad a)^2/2, with a brought to step n by half a drift"),
  ENERGY_AXION_POTENTIAL(
      "energy_axion_potential", "mean U(a), with a brought to step n by half a drift"),
  GAUSS("gauss", "largest residual of Gauss's law over its largest term, at step n - 1/2"),
  N_CS("n_cs", "Chern-Simons number gained since step 0, at step n"),
  MU("mu", "chiral chemical potential, at step n"),
  PHI2("phi2", "mean |phi|^2, at step n"),
  AXION_MEAN("axion_mean", "mean of a, brought to step n by half a drift"),
  AXION_VARIANCE(
      "axion_variance", "variance of a over the sites, brought to step n by half a drift"),
  ITERATIONS("iterations", "iterates of the implicit solve in the step that led to n; 0 at step 0");

  private final String column;
  private final String description;

  Observable(String column, String description) {
    this.column = column;
    this.description = description;
  }

  /** Returns its column name in files. */
  public String column() {
    return column;
  }

  /** Returns what it is, and when it lives for a state at step n. */
  public String description() {
    return description;
  }

  /** Returns whether the model has it. */
  public boolean existsIn(Model model) {
    return switch (this) {
      case ENERGY_HIGGS_KINETIC, ENERGY_HIGGS_GRADIENT, ENERGY_HIGGS_POTENTIAL, PHI2 ->
          model.hasHiggs();
      case ENERGY_MU, MU -> model.hasChemicalPotential();
      case ENERGY_AXION_KINETIC,
          ENERGY_AXION_GRADIENT,
          ENERGY_AXION_POTENTIAL,
          AXION_MEAN,
          AXION_VARIANCE,
          ITERATIONS ->
          model.hasAxion();
      default -> true;
    };
  }
}
