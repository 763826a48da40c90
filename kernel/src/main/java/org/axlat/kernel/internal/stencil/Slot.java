package org.axlat.kernel.internal.stencil;

/** The arrays with one value per site: the fields of a state, then those of the implicit solve. */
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
  KNOWN_X,
  KNOWN_Y,
  KNOWN_Z,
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
