package org.axlat.kernel;

/** The columns of {@link Spectra}: each shell's share of a mean over the sites. */
public enum Spectrum {
  MAGNETIC("magnetic", "share of energy_magnetic, at step n"),
  MAGNETIC_PLUS("magnetic_plus", "share of energy_magnetic with curl A = +k A, at step n"),
  MAGNETIC_MINUS("magnetic_minus", "share of energy_magnetic with curl A = -k A, at step n"),
  ELECTRIC("electric", "share of energy_electric, at step n"),
  HELICITY("helicity", "share of the mean A.B, twice the Chern-Simons density, at step n"),
  HIGGS("phi2", "share of the mean |phi|^2, at step n; depends on the gauge"),
  AXION("axion", "share of axion_variance, at step n");

  private final String column;
  private final String description;

  Spectrum(String column, String description) {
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
      case HIGGS -> model.hasHiggs();
      case AXION -> model.hasAxion();
      default -> true;
    };
  }
}
