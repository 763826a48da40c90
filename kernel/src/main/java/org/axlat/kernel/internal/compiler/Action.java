package org.axlat.kernel.internal.compiler;

import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.lattice.Slot;

/** One thing that a stencil does with a lowered formula, whose operands come before it. */
sealed interface Action {
  Expr value();

  record Evaluate(Expr value) implements Action {}

  record Store(Slot slot, Expr value) implements Action {}

  /** Leaves a value where a carry along y or z finds it. */
  record Leave(Expr carry, Expr value) implements Action {}

  /** The coefficient of a sum is applied once per row, so the value is without it. */
  record Accumulate(Gather gather, Expr value) implements Action {}
}
