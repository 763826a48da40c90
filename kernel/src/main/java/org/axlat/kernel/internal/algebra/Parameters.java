package org.axlat.kernel.internal.algebra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of symbols. They may change between passes over the lattice, never during one. */
public final class Parameters {
  private final Map<Symbol, Cell> cells = new HashMap<>();

  /** Returns the place of a symbol's value, which is NaN until it is set. */
  public Cell cell(Symbol symbol) {
    return cells.computeIfAbsent(symbol, _ -> new Cell());
  }

  public void set(Symbol symbol, double value) {
    cell(symbol).set(value);
  }

  public double get(Symbol symbol) {
    return cell(symbol).get();
  }

  /** Returns the value of a formula that loads nothing. */
  public double evaluate(Expr uniform) {
    return new Uniforms(List.of(uniform), this::cell).evaluate()[0];
  }

  /** One value. */
  public static final class Cell {
    private double value = Double.NaN;

    public double get() {
      return value;
    }

    public void set(double value) {
      this.value = value;
    }
  }
}
