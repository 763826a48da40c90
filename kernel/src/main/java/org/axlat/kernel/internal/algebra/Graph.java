package org.axlat.kernel.internal.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Slot;

/** Walks and rewrites of formulas, in time linear in their distinct nodes and without recursion. */
public final class Graph {
  private Graph() {}

  /** Returns every node under the roots, operands first. */
  public static Set<Expr> nodes(Collection<Expr> roots) {
    Set<Expr> nodes = new LinkedHashSet<>();
    for (Expr root : roots) {
      visit(root, nodes, nodes::add);
    }
    return nodes;
  }

  /** Hands over each node that is not done yet, operands first; the action makes it done. */
  private static void visit(Expr root, Set<Expr> done, Consumer<Expr> action) {
    Deque<Expr> path = new ArrayDeque<>();
    if (!done.contains(root)) {
      path.push(root);
    }
    while (!path.isEmpty()) {
      Expr node = path.element();
      int open = 0;
      while (open < node.operands().size() && done.contains(node.operand(open))) {
        open++;
      }
      if (open < node.operands().size()) {
        path.push(node.operand(open));
      } else {
        action.accept(path.pop());
      }
    }
  }

  /**
   * Returns a rewrite from the leaves up, which remembers its results. The rule gets each node as
   * it was, and then on its rewritten operands.
   */
  public static UnaryOperator<Expr> rewrite(BinaryOperator<Expr> rule) {
    Map<Expr, Expr> done = new HashMap<>();
    Consumer<Expr> action =
        node -> {
          List<Expr> operands = new ArrayList<>(node.operands().size());
          for (Expr operand : node.operands()) {
            operands.add(done.getOrDefault(operand, operand));
          }
          done.put(node, rule.apply(node, node.withOperands(operands)));
        };
    return root -> {
      visit(root, done.keySet(), action);
      return done.getOrDefault(root, root);
    };
  }

  /** Returns the rewrite that moves every load. */
  public static UnaryOperator<Expr> shift(Axis axis, int by) {
    return rewrite(
        (_, node) -> node.op() == Op.LOAD ? Expr.load(node.place().shifted(axis, by)) : node);
  }

  /**
   * Returns the rewrite that puts formulas in the place of some slots, wherever they are loaded.
   */
  public static UnaryOperator<Expr> substitution(Map<Slot, Expr> formulas) {
    return rewrite(
        (_, node) -> {
          Expr formula =
              node.op() == Op.LOAD && node.place().source() instanceof Slot slot
                  ? formulas.get(slot)
                  : null;
          if (formula == null) {
            return node;
          }
          for (Axis axis : Axis.ALL) {
            int by = node.place().along(axis);
            formula = by == 0 ? formula : formula.shifted(axis, by);
          }
          return formula;
        });
  }

  /** Returns the slots that some formulas load. */
  public static Set<Slot> slots(Collection<Expr> roots) {
    Set<Slot> slots = new LinkedHashSet<>();
    for (Expr node : nodes(roots)) {
      if (node.op() == Op.LOAD && node.place().source() instanceof Slot slot) {
        slots.add(slot);
      }
    }
    return slots;
  }
}
