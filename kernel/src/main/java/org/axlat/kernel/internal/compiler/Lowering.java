package org.axlat.kernel.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Place;
import org.axlat.kernel.internal.algebra.Scalar;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Profile;

/**
 * The steps from a formula to the operations of a loop. Only {@link #lowered} decides how anything
 * is rounded, from the formula alone. So a value has the same bits in any loop, and whether it is
 * carried or computed afresh.
 */
final class Lowering {
  private final Shape shape;
  private final List<UnaryOperator<Expr>> stepsDown = new ArrayList<>();
  private final UnaryOperator<Expr> onStoredAxes = Graph.rewrite(this::onStoredAxes);
  private final UnaryOperator<Expr> regrouped = Graph.rewrite(Lowering::regrouped);
  private final UnaryOperator<Expr> withoutDowns = Graph.rewrite((_, n) -> expanded(n, Op.DOWN));
  private final UnaryOperator<Expr> withoutCarries = Graph.rewrite((_, n) -> expanded(n, Op.CARRY));
  private final UnaryOperator<Expr> fused = Graph.rewrite((_, node) -> fused(node));
  private final UnaryOperator<Expr> unsealed =
      Graph.rewrite((_, node) -> node.op() == Op.KEEP ? node.operand(0) : node);

  Lowering(Shape shape) {
    this.shape = shape;
    for (Axis axis : Axis.ALL) {
      stepsDown.add(Graph.shift(axis, -1));
    }
  }

  /** Leaves loads, scalars, arithmetic and carries, on the stored axes. */
  Expr lowered(Expr formula) {
    Expr stored = onStoredAxes.apply(formula);
    return unsealed.apply(fused.apply(withoutDowns.apply(regrouped.apply(stored))));
  }

  /** Computes every carried value from the fields instead. */
  Expr withoutCarries(Expr lowered) {
    return withoutCarries.apply(lowered);
  }

  /**
   * Along an axis of one site a shift does nothing, so differences vanish with all they multiply.
   */
  private Expr onStoredAxes(Expr before, Expr node) {
    if (node.op() == Op.LOAD) {
      Place place = new Place(node.place().source(), 0, 0, 0);
      for (Axis axis : Axis.ALL) {
        if (shape.extendsAlong(axis)
            && !(place.source() instanceof Profile profile && profile.axis() != axis)) {
          place = place.shifted(shape.direction(axis), node.place().along(axis));
        }
      }
      return Expr.load(place);
    }
    if (node.op() == Op.DOWN) {
      return shape.extendsAlong(node.axis()) && !node.isUniform()
          ? node.operand(0).behind(Op.DOWN, shape.direction(node.axis()))
          : node.operand(0);
    }
    if (shape.dimensions() == 3 || node.operands().size() != 2) {
      return node;
    }
    Expr left = node.operand(0);
    Expr right = node.operand(1);
    boolean vanished = (left.isZero() || right.isZero()) && !hasZero(before);
    return switch (node.op()) {
      case ADD -> vanished ? left.plus(right) : node;
      case SUB ->
          left.equals(right) && !before.operand(0).equals(before.operand(1))
              ? Expr.ZERO
              : vanished ? left.minus(right) : node;
      case MUL -> vanished ? Expr.ZERO : node;
      default -> node;
    };
  }

  private static boolean hasZero(Expr node) {
    return node.operand(0).isZero() || node.operand(1).isZero();
  }

  private static Expr regrouped(Expr before, Expr node) {
    if (node.op() == Op.GROUP) {
      return Carries.carried(node.operand(0));
    }
    boolean scaledGroup = !before.unscaled().equals(before) && before.unscaled().op() == Op.GROUP;
    return scaledGroup ? node.operand(1).times(before.coefficient()) : node;
  }

  private Expr expanded(Expr node, Op shift) {
    return node.op() == shift ? stepsDown.get(node.axis().index()).apply(node.operand(0)) : node;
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
    return value.op() == Op.NEG ? value.operand(0) : Expr.node(Op.NEG, value);
  }
}
