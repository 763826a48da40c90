package org.axlat.kernel.internal.formula;

/** A mistake in the text of a formula. The message gives the column and the cause. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int column;

  FormulaException(int column, String cause) {
    super("column " + column + ": " + cause);
    this.column = column;
  }

  /** Returns the place of the mistake, counted from 1. */
  public int column() {
    return column;
  }
}
