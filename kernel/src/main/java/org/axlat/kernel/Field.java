package org.axlat.kernel;

/** The fields that make up a state. */
public enum Field implements SiteValue {
  A_X("A_x", "gauge field on the link up x, periodic part, at step n"),
  A_Y("A_y", "gauge field on the link up y, periodic part, at step n"),
  A_Z("A_z", "gauge field on the link up z, periodic part, at step n"),
  E_X("E_x", "electric field dA/dt on the link up x, at step n - 1/2"),
  E_Y("E_y", "electric field dA/dt on the link up y, at step n - 1/2"),
  E_Z("E_z", "electric field dA/dt on the link up z, at step n - 1/2"),
  PHI_RE("phi_re", "real part of the Higgs field on the site, at step n"),
  PHI_IM("phi_im", "imaginary part of the Higgs field on the site, at step n"),
  PI_RE("pi_re", "real part of dphi/dt on the site, at step n - 1/2"),
  PI_IM("pi_im", "imaginary part of dphi/dt on the site, at step n - 1/2"),
  AXION("axion", "axion field on the site, at step n - 1/2"),
  AXION_DOT("axion_dot", "da/dt on the site, at step n");

  private final String column;
  private final String description;

  Field(String column, String description) {
    this.column = column;
    this.description = description;
  }

  @Override
  public String column() {
    return column;
  }

  @Override
  public String description() {
    return description;
  }

  /** Returns whether the model has it. */
  public boolean existsIn(Model model) {
    return switch (this) {
      case PHI_RE, PHI_IM, PI_RE, PI_IM -> model.hasHiggs();
      case AXION, AXION_DOT -> model.hasAxion();
      default -> true;
    };
  }
}
