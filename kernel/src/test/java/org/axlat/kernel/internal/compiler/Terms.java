package org.axlat.kernel.internal.compiler;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Slot;

/** What the tests of the compiler's passes build their formulas from. */
final class Terms {
  static final Slot F_SLOT = new Slot("f");
  static final Slot G_SLOT = new Slot("g");
  static final Expr F = Expr.load(F_SLOT);
  static final Expr G = Expr.load(G_SLOT);
  static final Box BOX = new Box(5, 4, 3, 1, 0);

  private Terms() {}

  static Lowering lowering() {
    return new Lowering(Shape.of(BOX));
  }

  static double[] values(Expr formula) {
    return new PlainFields(BOX, RandomFormulas.parameters(), List.of(F_SLOT, G_SLOT))
        .evaluate(formula);
  }

  static List<Expr> random(int count) {
    RandomFormulas formulas = new RandomFormulas(new SplittableRandom(5), List.of(F_SLOT, G_SLOT));
    return Stream.generate(() -> formulas.sum(4, 2)).limit(count).toList();
  }

  static List<Expr> nodes(Op op, Expr formula) {
    return Graph.nodes(List.of(formula)).stream().filter(node -> node.op() == op).toList();
  }
}
