package org.axlat.verification.action;

/** The field that an action is varied along. */
public enum Along {
  A,
  A0,
  PHI,
  /** For a chemical potential, the uniform α whose rate it is. */
  AXION,
  SCALE_FACTOR
}
