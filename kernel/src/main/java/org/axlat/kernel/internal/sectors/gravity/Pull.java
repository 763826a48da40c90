package org.axlat.kernel.internal.sectors.gravity;

import java.util.List;
import java.util.function.Function;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Uniforms;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.engine.Energy;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Half;

/** Σ (α + p) s^(α+p) term_p: how strongly the Hamiltonian depends on ln s. */
final class Pull {
  private final Equations equations;
  private final double alpha;

  Pull(Equations equations, double alpha) {
    this.equations = equations;
    this.alpha = alpha;
  }

  Expr weight(Energy energy, Half half) {
    Expr exponent =
        equations.set(new Symbol("(alpha + " + energy.power() + ")"), alpha + energy.power());
    return exponent.times(equations.weight(half, energy.power()));
  }

  List<Energy> terms(Half half) {
    return equations.energies().stream().filter(energy -> energy.half() == half).toList();
  }

  /** Returns that of the kick's terms, from what stands for the mean of each. */
  Expr ofKick(Function<Energy, Expr> mean) {
    return Expr.sum(
        terms(Half.KICK).stream()
            .map(term -> mean.apply(term).times(weight(term, Half.KICK)))
            .toList());
  }

  /** Has the drift's terms gathered, and returns their pull, for use right after a drift. */
  Uniforms ofDrift() {
    Expr pull = Expr.ZERO;
    for (Energy term : terms(Half.DRIFT)) {
      Total total = Total.sum(term.column().name() + " of the drift");
      term.pieces().forEach((flow, piece) -> equations.duringDrift(flow, total.of(piece)));
      pull = pull.plus(total.symbol().expr().times(weight(term, Half.DRIFT)));
    }
    return new Uniforms(List.of(pull), equations.parameters()::cell);
  }

  static void observeExpansion(Equations equations, Expr hubble) {
    equations.outputs.observe("scale_factor", "the scale factor s, at step n", equations.scale(1));
    equations.outputs.observe(
        "hubble",
        "the Hubble rate in cosmic time, at step n",
        equations.define(Equations.HUBBLE, hubble));
  }

  /** Returns excess/scale, and 0 for 0/0. */
  static Expr relative(Expr excess, Expr scale) {
    Expr ratio = Expr.node(Op.DIV, excess, scale);
    return Expr.node(Op.IF_LESS, Expr.ZERO, Expr.node(Op.ABS, excess), ratio, excess);
  }
}
