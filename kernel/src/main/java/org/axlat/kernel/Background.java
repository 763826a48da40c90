package org.axlat.kernel;

/**
 * Uniform values at time 0 under a starting state. Those of fields that the model lacks must be 0.
 *
 * @param higgs the real value of φ
 * @param axion a
 * @param axionDot ȧ
 */
public record Background(double higgs, double axion, double axionDot) {
  /** All zero. */
  public static final Background NONE = new Background(0, 0, 0);

  /** Refuses values that are not finite. */
  public Background {
    Require.finite("higgs", higgs);
    Require.finite("axion", axion);
    Require.finite("axion_dot", axionDot);
  }
}
