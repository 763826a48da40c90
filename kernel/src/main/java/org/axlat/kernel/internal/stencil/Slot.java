package org.axlat.kernel.internal.stencil;

/** The arrays with one value per site: the fields of a state, then those that a step works in. */
public enum Slot implements Storage {
  A_X,
  A_Y,
  A_Z,
  E_X,
  E_Y,
  E_Z,
  PHI_RE,
  PHI_IM,
  PI_RE,
  PI_IM,
  AXION,
  AXION_DOT,
  NEXT_AXION,
  /**
   * With the next two: where the next A is written, and before that the R of the implicit solve.
   */
  SPARE_X,
  SPARE_Y,
  SPARE_Z,
  ITERATE_X,
  ITERATE_Y,
  ITERATE_Z;

  public static final int COUNT = values().length;

  /** Returns its bit in a set of slots. */
  public long bit() {
    return 1L << index();
  }

  /** Returns the set of the slots from first to last. */
  public static long range(Slot first, Slot last) {
    return 2 * last.bit() - first.bit();
  }
}
