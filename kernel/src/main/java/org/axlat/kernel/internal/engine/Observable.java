package org.axlat.kernel.internal.engine;

import org.axlat.kernel.internal.algebra.Expr;

/** A column of the series: a formula in the symbols that a row sets. */
public record Observable(Column column, Kind kind, Expr value) {
  /** In the order of the columns. */
  public enum Kind {
    ENERGY,
    ENERGY_PART,
    /** What a conservation law ties down. */
    CHARGE,
    OTHER,
    /** Zero in an exact run, where the energy is not conserved. */
    RESIDUAL
  }
}
