package org.axlat.stencils.algebra;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axlat.stencils.algebra.Expr.Op;

/**
 * Regroups a sum so that each site hands its neighbours up the axes one partial sum each. A sweep
 * then never looks back at a field, which may already be overwritten, and evaluates each link and
 * plaquette once.
 */
public final class Carries {
  private record Term(Expr value, Set<Axis> down) {}

  private Carries() {}

  /** Returns the same sum with carries in place of all shifts down. */
  public static Expr carried(Expr sum) {
    List<Term> terms = new ArrayList<>();
    flatten(sum, Scalar.ONE, EnumSet.noneOf(Axis.class), terms);
    return regroup(terms);
  }

  private static void flatten(Expr scaled, Scalar outer, Set<Axis> down, List<Term> terms) {
    if (Rewrites.nodes(List.of(scaled)).stream().noneMatch(node -> node.op() == Op.DOWN)) {
      terms.add(new Term(scaled.times(outer), EnumSet.copyOf(down)));
      return;
    }
    Expr sum = scaled.unscaled();
    Scalar factor = outer.times(scaled.coefficient());
    if (sum.op() == Op.ADD || sum.op() == Op.SUB) {
      flatten(sum.operand(0), factor, down, terms);
      flatten(sum.operand(1), factor.times(Scalar.of(sum.op() == Op.SUB ? -1 : 1)), down, terms);
    } else if (sum.op() == Op.DOWN && down.add(sum.axis())) {
      flatten(sum.operand(0), factor, down, terms);
      down.remove(sum.axis());
    } else {
      throw new IllegalArgumentException("only a sum of terms one site down can be carried");
    }
  }

  /** z is outermost: a carry along x lives in a register, and can hold no other carry. */
  private static Expr regroup(List<Term> terms) {
    List<Expr> parts = new ArrayList<>();
    List<Term> rest = new ArrayList<>(terms);
    for (Axis axis : List.of(Axis.Z, Axis.Y, Axis.X)) {
      List<Term> behind = rest.stream().filter(term -> term.down().contains(axis)).toList();
      rest.removeIf(term -> term.down().contains(axis));
      behind.forEach(term -> term.down().remove(axis));
      if (!behind.isEmpty()) {
        parts.add(regroup(behind).behind(Op.CARRY, axis));
      }
    }
    rest.forEach(term -> parts.add(term.value()));
    Map<Scalar, Expr> byCoefficient = new LinkedHashMap<>();
    parts.forEach(part -> byCoefficient.merge(part.coefficient().magnitude(), part, Expr::plus));
    return Expr.sum(byCoefficient.values());
  }
}
