package org.axlat.kernel.internal.stencil;

/** One thread's arrays along x: fixed tables, and what stencils hand each other within a row. */
public enum RowSlot implements Storage {
  /** 1 on a site, 0 on the copy of a site that pads the row. */
  WEIGHT,
  /** 1 where x = nx − 1, else 0. */
  LAST_X,
  /** dx A_yᵇᵍ. */
  PHASE_Y,
  CURRENT_X,
  CURRENT_Y,
  CURRENT_Z,
  KICKED_X,
  KICKED_Y,
  KICKED_Z,
  HIGGS_CHARGE,
  AXION_CHARGE,
  RESULT;

  /** Rows are interleaved at this period; an odd one spreads each over all cache sets. */
  public static final int COUNT = values().length | 1;

  /** Returns whether it is the same in every row. */
  public boolean isTable() {
    return this == WEIGHT || this == LAST_X || this == PHASE_Y;
  }
}
