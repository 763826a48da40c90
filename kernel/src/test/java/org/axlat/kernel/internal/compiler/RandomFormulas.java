package org.axlat.kernel.internal.compiler;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Trigonometry;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Profile;
import org.axlat.kernel.internal.lattice.Slot;

/** Seeded stencils that are smooth and of order 1, and share parts as real ones do. */
public final class RandomFormulas {
  private static final Symbol SYMBOL = new Symbol("c", true);
  private static final List<Profile> PROFILES =
      Axis.ALL.stream()
          .map(axis -> new Profile("ramp_" + axis.letter(), axis, (_, at) -> 1.0 / (1 + at)))
          .toList();

  private final SplittableRandom random;
  private final List<Slot> slots;

  public RandomFormulas(SplittableRandom random, List<Slot> slots) {
    this.random = random;
    this.slots = slots;
  }

  /** Returns values for the symbols in them. */
  public static Parameters parameters() {
    Parameters parameters = new Parameters();
    parameters.set(SYMBOL, 0.83);
    return parameters;
  }

  /** Returns a sum of terms that each reach at most some sites away, and may be regrouped. */
  public Expr sum(int terms, int reach) {
    Expr sum = Expr.sum(Stream.generate(() -> formula(3, reach)).limit(terms).toList());
    return random.nextBoolean() ? Expr.node(Op.GROUP, sum) : sum;
  }

  private Expr formula(int depth, int reach) {
    if (depth == 0) {
      return leaf(reach);
    }
    if (reach > 0 && random.nextBoolean()) {
      return withNeighbour(formula(depth - 1, reach - 1));
    }
    Expr a = formula(depth - 1, reach);
    Expr b = formula(random.nextInt(depth), reach);
    return switch (random.nextInt(10)) {
      case 0 -> a.plus(b);
      case 1 -> a.minus(b.times(SYMBOL.power(pick(List.of(-1, 1, 2)))));
      case 2 -> a.times(-0.5).plus(b.kept().times(0.5));
      case 3 -> a.over(Expr.ONE.plus(b.squared()));
      case 4 -> Expr.node(Op.IF_LESS, a, b, b, a);
      case 5 -> Expr.node(Op.SQRT, Expr.ONE.plus(Expr.node(Op.ABS, a)));
      case 6 -> Trigonometry.phase(a).re().times(b);
      default -> a.times(b);
    };
  }

  private Expr withNeighbour(Expr f) {
    Axis axis = pick(Axis.ALL);
    return switch (random.nextInt(4)) {
      case 0 -> f.down(axis);
      case 1 -> f.up(axis).minus(f);
      case 2 -> f.minus(f.down(axis));
      default -> Operators.toSite(axis, f);
    };
  }

  private Expr leaf(int reach) {
    int kind = random.nextInt(12);
    Expr leaf = kind == 0 ? SYMBOL.expr() : Expr.load(kind == 1 ? pick(PROFILES) : pick(slots));
    for (Axis axis : Axis.ALL) {
      leaf = random.nextBoolean() ? leaf : leaf.shifted(axis, random.nextInt(-reach, reach + 1));
    }
    return leaf;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
