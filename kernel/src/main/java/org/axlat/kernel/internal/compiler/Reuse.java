package org.axlat.kernel.internal.compiler;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.lattice.Axis;

/**
 * The rewrite that carries what some formulas compute both here and one site up. The value one site
 * up may be carried in turn, so a wide average evaluates its terms once.
 */
final class Reuse implements UnaryOperator<Expr> {
  /** Below this many operations, computing again is cheaper than holding a register. */
  private static final int WORTH_A_REGISTER = 2;

  /** The same for a load and a store. */
  private static final int WORTH_A_BUFFER = 12;

  private record Ahead(Axis axis, Expr value) {}

  private final Map<Expr, Ahead> ahead = new HashMap<>();
  private final UnaryOperator<Expr> rewrite = Graph.rewrite(this::carry);

  /** Takes the axes to carry along, the cheapest first. */
  Reuse(Collection<Expr> roots, List<Axis> axes) {
    Map<Expr, Integer> operations = operations(Graph.nodes(roots));
    for (Axis axis : axes) {
      UnaryOperator<Expr> up = Graph.shift(axis, 1);
      int worth = axis == Axis.X ? WORTH_A_REGISTER : WORTH_A_BUFFER;
      operations.forEach(
          (node, count) -> {
            Expr next = count < worth ? node : up.apply(node);
            if (!next.equals(node) && operations.containsKey(next)) {
              ahead.putIfAbsent(node, new Ahead(axis, next));
            }
          });
    }
  }

  /** Counts only as far as it matters. What is above a carry gets −1, and is not carried again. */
  private static Map<Expr, Integer> operations(Set<Expr> nodes) {
    Map<Expr, Integer> operations = new HashMap<>();
    for (Expr node : nodes) {
      int count = node.isUniform() || node.op() == Op.LOAD ? 0 : node.op() == Op.CARRY ? -1 : 1;
      for (Expr operand : node.operands()) {
        int below = operations.getOrDefault(operand, 0);
        count = count < 0 || below < 0 ? -1 : Math.min(count + below, WORTH_A_BUFFER);
      }
      operations.put(node, count);
    }
    return operations;
  }

  private Expr carry(Expr before, Expr node) {
    Ahead next = ahead.get(before);
    return next == null ? node : apply(next.value()).behind(Op.CARRY, next.axis());
  }

  @Override
  public Expr apply(Expr root) {
    return rewrite.apply(root);
  }
}
