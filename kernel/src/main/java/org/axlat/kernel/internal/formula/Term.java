package org.axlat.kernel.internal.formula;

import java.util.List;
import java.util.Map;

/** A formula or a part of one. {@link Terms} builds them, simplified. */
sealed interface Term {
  record Literal(double value) implements Term {}

  record Variable() implements Term {}

  record Constant(String name) implements Term {}

  record Sum(List<Term> parts) implements Term {}

  /** The coefficient times each base to its power. The map keeps the order of the text. */
  record Product(double coefficient, Map<Term, Double> powers) implements Term {}

  /** A power whose exponent is not a literal. */
  record Power(Term base, Term exponent) implements Term {}

  record Call(Primitive function, Term argument) implements Term {}

  /** Returns whether it depends on the variable. */
  default boolean varies() {
    return switch (this) {
      case Literal _, Constant _ -> false;
      case Variable _ -> true;
      case Sum sum -> anyVaries(sum.parts());
      case Product product -> anyVaries(product.powers().keySet());
      case Power power -> power.base().varies() || power.exponent().varies();
      case Call call -> call.argument().varies();
    };
  }

  private static boolean anyVaries(Iterable<Term> terms) {
    for (Term term : terms) {
      if (term.varies()) {
        return true;
      }
    }
    return false;
  }
}
