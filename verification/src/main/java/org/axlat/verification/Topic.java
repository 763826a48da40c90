package org.axlat.verification;

/** The parts of the suite. */
public enum Topic {
  IDENTITIES("Identities at every site"),
  SYMMETRIES("Symmetries"),
  CHERN_SIMONS("Chern-Simons numbers and the twisted boundary"),
  STEP("The step against the reference"),
  LARGE_FIELDS("Small fluctuations of large fields"),
  ACTION("The step against the action"),
  ADOPTION("Starting from a state of another step"),
  IMPLICIT_SOLVE("The axion's implicit solve"),
  SURVEY("The survey of six couplings"),
  KNOWN_ANSWERS("Known answers"),
  CONVERGENCE("Convergence to the continuum"),
  EXPANSION("Known answers in an expanding universe"),
  WAVES("Gravitational waves"),
  MISPRINTS("Departures from the paper's print");

  private final String title;

  Topic(String title) {
    this.title = title;
  }

  /** Returns its heading. */
  public String title() {
    return title;
  }
}
