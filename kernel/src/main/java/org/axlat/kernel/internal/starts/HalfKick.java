package org.axlat.kernel.internal.starts;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;

/**
 * Takes the momenta from time 0 back to −dt/2, where the step wants them, so that the state at time
 * 0 does not depend on dt. Passive fields stay zero.
 */
final class HalfKick {
  private HalfKick() {}

  /** Refuses fields at which a potential or its slope is not finite. */
  static void apply(Workbench bench, Background background) {
    bench.requireFinitePotentials();
    Map<Slot, Expr> means = new HashMap<>();
    bench
        .equations
        .beginnings
        .meanFields()
        .forEach(slot -> means.put(slot, Expr.number(background.of(slot))));
    UnaryOperator<Expr> withMeans = Graph.substitution(means);
    Map<Slot, Expr> changes = new HashMap<>(bench.equations.kickRates());
    changes.replaceAll(
        (slot, rate) ->
            (GaugeField.E_SLOTS.contains(slot) ? withMeans.apply(rate) : rate)
                .times(Equations.DT)
                .times(-0.5));
    bench.add(changes);
  }
}
