package org.axlat.stencils.algebra;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.axlat.stencils.algebra.Expr.Op;

/**
 * The steps from a formula to the operations of a loop. Only {@link #lowered} decides how anything
 * is rounded. The others keep each operation, so a carried value and the same value computed afresh
 * at the edge of a block have the same bits.
 */
public final class Rewrites {
  /** Below this many operations, computing again is cheaper than holding a register. */
  private static final int WORTH_A_REGISTER = 2;

  private Rewrites() {}

  /** Returns every node under the roots, operands first. */
  public static Set<Expr> nodes(Collection<Expr> roots) {
    Set<Expr> nodes = new LinkedHashSet<>();
    roots.forEach(root -> collect(root, nodes));
    return nodes;
  }

  private static void collect(Expr node, Set<Expr> nodes) {
    if (!nodes.contains(node)) {
      node.operands().forEach(operand -> collect(operand, nodes));
      nodes.add(node);
    }
  }

  /** Turns shifts down into loads, and fuses products with sums. */
  public static Expr lowered(Expr formula) {
    return bottomUp(bottomUp(formula, node -> expanded(node, Op.DOWN)), Rewrites::fused);
  }

  /** Computes every carried value from the fields instead. */
  public static Expr withoutCarries(Expr lowered) {
    return bottomUp(lowered, node -> expanded(node, Op.CARRY));
  }

  /** Returns a rewrite that carries along x what the roots compute both here and one site up. */
  public static UnaryOperator<Expr> reuseAlongX(Collection<Expr> roots) {
    Set<Expr> computed = nodes(roots);
    Map<Expr, Expr> done = new HashMap<>();
    return root -> reuseAlongX(root, computed, done);
  }

  private static Expr reuseAlongX(Expr node, Set<Expr> computed, Map<Expr, Expr> done) {
    Expr result = done.get(node);
    if (result == null) {
      Expr ahead = node.up(Axis.X);
      result =
          !ahead.equals(node) && computed.contains(ahead) && isWorthCarrying(node)
              ? Expr.node(Op.CARRY, Axis.X, List.of(reuseAlongX(ahead, computed, done)))
              : node.withOperands(operand -> reuseAlongX(operand, computed, done));
      done.put(node, result);
    }
    return result;
  }

  private static boolean isWorthCarrying(Expr value) {
    Set<Expr> nodes = nodes(List.of(value));
    return nodes.stream().noneMatch(node -> node.op() == Op.CARRY)
        && nodes.stream().filter(node -> !node.operands().isEmpty()).count() >= WORTH_A_REGISTER;
  }

  private static Expr expanded(Expr node, Op shift) {
    return node.op() == shift ? node.operand(0).shifted(node.axis(), -1) : node;
  }

  private static Expr fused(Expr node) {
    if (node.op() == Op.MUL && node.coefficient().equals(Scalar.of(-1))) {
      return Expr.node(Op.NEG, node.unscaled());
    }
    if (node.op() != Op.ADD && node.op() != Op.SUB) {
      return node;
    }
    Expr left = node.operand(0);
    Expr right = node.operand(1);
    if (right.op() == Op.MUL) {
      Expr factor = node.op() == Op.ADD ? right.operand(0) : negated(right.operand(0));
      return Expr.node(Op.FMA, factor, right.operand(1), left);
    }
    return left.op() == Op.MUL && node.op() == Op.ADD
        ? Expr.node(Op.FMA, left.operand(0), left.operand(1), right)
        : node;
  }

  private static Expr negated(Expr value) {
    return value.op() == Op.SCALAR ? value.times(-1) : Expr.node(Op.NEG, value);
  }

  private static Expr bottomUp(Expr root, UnaryOperator<Expr> rule) {
    Map<Expr, Expr> done = new HashMap<>();
    for (Expr node : nodes(List.of(root))) {
      done.put(node, rule.apply(node.withOperands(operand -> done.getOrDefault(operand, operand))));
    }
    return done.getOrDefault(root, root);
  }
}
