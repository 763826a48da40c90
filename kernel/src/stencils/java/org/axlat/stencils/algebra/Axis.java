package org.axlat.stencils.algebra;

import java.util.function.Function;

/** A direction i of the lattice, with (i, j, k) cyclic. */
public enum Axis {
  X,
  Y,
  Z;

  public Axis j() {
    return pick(Y, Z, X);
  }

  public Axis k() {
    return pick(Z, X, Y);
  }

  public <T> T pick(T x, T y, T z) {
    return switch (this) {
      case X -> x;
      case Y -> y;
      case Z -> z;
    };
  }

  /** Σᵢ. */
  public static Expr sum(Function<Axis, Expr> term) {
    return term.apply(X).plus(term.apply(Y)).plus(term.apply(Z));
  }
}
