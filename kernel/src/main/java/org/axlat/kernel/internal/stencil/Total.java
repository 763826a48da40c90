package org.axlat.kernel.internal.stencil;

/** The sums and maxima over all sites that stencils gather. */
public enum Total {
  CHERN_SIMONS,
  E2,
  B2,
  HIGGS_KINETIC,
  HIGGS_GRADIENT,
  HIGGS_POTENTIAL,
  PHI2,
  AXION_DOT2,
  AXION_GRADIENT,
  AXION_POTENTIAL,
  AXION_OFFSET,
  AXION_OFFSET2,
  GAUSS_RESIDUAL,
  GAUSS_TERM,
  SLOPE_X,
  SLOPE_Y,
  SLOPE_Z,
  SOLVE_RESIDUAL,
  SOLVE_EARLIER_ERROR,
  SOLVE_SIZE;

  public static final int COUNT = values().length;

  /** Returns whether it is the largest size of its terms rather than their sum. */
  public boolean isMaximum() {
    return compareTo(GAUSS_RESIDUAL) >= 0;
  }

  @SuppressWarnings("EnumOrdinal") // It only indexes memory, and is never stored.
  public int index() {
    return ordinal();
  }
}
