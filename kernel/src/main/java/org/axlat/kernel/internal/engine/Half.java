package org.axlat.kernel.internal.engine;

import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Symbol;

/** The two halves of a step. Each holds fixed some terms of the energy, and has its own s. */
@SuppressWarnings("ImmutableEnumChecker") // Formulas never change.
public enum Half {
  KICK("kick"),
  DRIFT("drift");

  /** Its length in program time. */
  public final Expr length;

  public final Symbol lengthSymbol;
  final Symbol scale;

  /** s^α. */
  final Symbol lapse;

  Half(String name) {
    lengthSymbol = new Symbol(name);
    length = lengthSymbol.expr();
    scale = new Symbol("s_" + name, true);
    lapse = new Symbol("s_" + name + "^alpha", true);
  }
}
