package org.axlat.kernel.internal.sectors.gauge;

import java.util.List;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Half;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * Adds up Q and Kⁱ, per unit of program time, while a step is run backwards. Q = Δ⁺K holds for each
 * stage of a drift, so it holds for these sums too.
 */
record ChargeLedger() implements Sector {
  static final Slot CHARGE = new Slot("Q");

  static Slot current(Axis i) {
    return new Slot("K_" + i.letter());
  }

  @Override
  public void declare(Equations equations) {
    Expr weight = equations.weight(Half.DRIFT, -1).over(Equations.DT).times(-1);
    equations.field(CHARGE, "Q");
    for (Axis i : Axis.ALL) {
      equations.field(current(i), "K");
      String flow = GaugeField.flow(i);
      equations.drift(flow, CHARGE, GaugeField.chargeDensity(i, GaugeField.A).times(weight));
      for (Axis other : List.of(i.j(), i.k())) {
        equations.drift(flow, current(other), ChernSimons.currentFrom(i, other).times(weight));
      }
    }
  }
}
