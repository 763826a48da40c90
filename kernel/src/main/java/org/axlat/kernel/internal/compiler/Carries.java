package org.axlat.kernel.internal.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Place;
import org.axlat.kernel.internal.algebra.Scalar;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * Lets a site hand values to its neighbours up the axes. A loop then evaluates each link and
 * plaquette once, and need not look back at a field that it has overwritten.
 */
final class Carries {
  /** A carry along x lives in a register and can hold no other, and one along y none along z. */
  private static final List<Axis> OUTERMOST_FIRST = List.of(Axis.Z, Axis.Y, Axis.X);

  private record Term(Expr value, Set<Axis> down) {}

  private Carries() {}

  /** Regroups a sum, so that all its terms one site down an axis make one carry. */
  static Expr carried(Expr sum) {
    Set<Expr> lookingBack = new HashSet<>();
    for (Expr node : Graph.nodes(List.of(sum))) {
      if (node.op() == Op.DOWN || !Collections.disjoint(node.operands(), lookingBack)) {
        lookingBack.add(node);
      }
    }
    List<Term> terms = new ArrayList<>();
    flatten(sum, Scalar.ONE, EnumSet.noneOf(Axis.class), lookingBack, terms);
    return regroup(terms);
  }

  private static void flatten(
      Expr scaled, Scalar outer, Set<Axis> down, Set<Expr> lookingBack, List<Term> terms) {
    Expr sum = scaled.unscaled();
    Scalar factor = outer.times(scaled.coefficient());
    if (lookingBack.contains(sum) && (sum.op() == Op.ADD || sum.op() == Op.SUB)) {
      flatten(sum.operand(0), factor, down, lookingBack, terms);
      Scalar signed = factor.times(Scalar.of(sum.op() == Op.SUB ? -1 : 1));
      flatten(sum.operand(1), signed, down, lookingBack, terms);
    } else if (sum.op() == Op.DOWN && down.add(sum.axis())) {
      flatten(sum.operand(0), factor, down, lookingBack, terms);
      down.remove(sum.axis());
    } else {
      terms.add(new Term(scaled.times(outer), EnumSet.copyOf(down)));
    }
  }

  private static Expr regroup(List<Term> terms) {
    List<Expr> parts = new ArrayList<>();
    List<Term> rest = terms;
    for (Axis axis : OUTERMOST_FIRST) {
      List<Term> behind = new ArrayList<>();
      List<Term> others = new ArrayList<>();
      for (Term term : rest) {
        (term.down().remove(axis) ? behind : others).add(term);
      }
      if (!behind.isEmpty()) {
        Expr group = regroup(behind);
        parts.add(group.unscaled().behind(Op.CARRY, axis).times(group.coefficient()));
      }
      rest = others;
    }
    for (Term term : rest) {
      parts.add(term.value());
    }
    Map<Scalar, Expr> byCoefficient = new LinkedHashMap<>();
    for (Expr part : parts) {
      byCoefficient.merge(part.coefficient().magnitude(), part, Expr::plus);
    }
    return Expr.sum(byCoefficient.values());
  }

  /**
   * Returns the rewrite that carries the old values of overwritten slots to where they are read.
   */
  static UnaryOperator<Expr> rememberingOverwritten(Set<Slot> overwritten) {
    return Graph.rewrite(
        (before, node) -> {
          if (node.op() == Op.CARRY && !node.equals(before)) {
            throw new IllegalArgumentException("a carried term looks back at an overwritten field");
          }
          return node.op() == Op.LOAD
                  && node.place().source() instanceof Slot slot
                  && overwritten.contains(slot)
              ? remembered(node.place())
              : node;
        });
  }

  private static Expr remembered(Place place) {
    for (Axis axis : OUTERMOST_FIRST) {
      if (place.along(axis) < -1) {
        throw new IllegalArgumentException(place + " is overwritten, and too far back to carry");
      } else if (place.along(axis) < 0) {
        return remembered(place.shifted(axis, 1)).behind(Op.CARRY, axis);
      }
    }
    return Expr.load(place);
  }
}
