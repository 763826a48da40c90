package org.axlat.kernel.internal.sectors.gauge;

import static org.axlat.kernel.internal.algebra.Operators.backwardCurl;
import static org.axlat.kernel.internal.algebra.Operators.dot;
import static org.axlat.kernel.internal.algebra.Operators.forwardCurl;
import static org.axlat.kernel.internal.algebra.Operators.toSiteClosely;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.A;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.A_SLOTS;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.COUPLING;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E2;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.EXTERNAL_FIELD;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E_SLOTS;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.flow;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.magnetic;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.withExternalField;

import java.util.LinkedHashMap;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.engine.Beginnings;
import org.axlat.kernel.internal.engine.Column;
import org.axlat.kernel.internal.engine.Energy;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Half;
import org.axlat.kernel.internal.engine.Oscillator;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.engine.Stiffness;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Slot;

/** Maxwell's field, with the coupling e². */
public record GaugeSector(double e2) implements Sector {
  @Override
  public void declare(Equations equations) {
    equations.set(COUPLING, e2);
    equations.set(EXTERNAL_FIELD, equations.box().externalField());
    equations.fluctuates("gauge");
    for (Axis i : Axis.ALL) {
      equations.field(
          A_SLOTS.get(i.index()),
          "gauge field on the link up " + i.letter() + ", periodic part, at step n");
    }
    Map<String, Expr> electric = new LinkedHashMap<>();
    for (Axis i : Axis.ALL) {
      Slot slot = E_SLOTS.get(i.index());
      equations.field(
          slot, "electric field dA/dt on the link up " + i.letter() + ", at step n - 1/2");
      Expr force = backwardCurl(forwardCurl(A)).along(i).times(-1);
      equations.kick(slot, force.times(equations.weight(Half.KICK, -1)));
      equations.drift(
          flow(i), A_SLOTS.get(i.index()), E.along(i).times(equations.weight(Half.DRIFT, -1)));
      electric.put(flow(i), E.along(i).squared().over(E2).times(0.5));
    }
    equations.energy(
        new Energy(
            new Column(
                "energy_electric", "mean E^2/(2 e^2), with E brought to step n by half a kick"),
            Half.DRIFT,
            -1,
            electric));
    equations.energy(
        Energy.ofKick(
            new Column("energy_magnetic", "mean B^2/(2 e^2), external field included, at step n"),
            -1,
            dot(magnetic(), magnetic()).over(E2).times(0.5)));

    Expr pressure = equations.scale(-2).over(E2).times(-1);
    equations.stress(pressure, i -> toSiteClosely(i, equations.atStep(E.along(i))));
    equations.stress(
        pressure,
        withExternalField(
            i -> toSiteClosely(i.j(), toSiteClosely(i.k(), forwardCurl(A).along(i)))));
    equations.stiffness(new Stiffness.Mode("the shortest photon", shortestPhoton(equations)));
    ChernSimons.declare(equations);
    GaugeOutputs.declare(equations);
  }

  /** Returns the ω² of the shortest massless photon. */
  public static Expr shortestPhoton(Equations equations) {
    return equations.shortestWave().times(equations.weight(Half.KICK, -1).squared());
  }

  @Override
  public void complete(Equations equations) {
    GaugeOutputs.complete(equations);
    Beginnings beginnings = equations.beginnings;
    beginnings.oscillator(
        Oscillator.neutral(
            "gauge", A_SLOTS, E_SLOTS, Expr.ONE.over(E2), Expr.ONE, beginnings.photonMass2()));
    beginnings.thermalise(this);
  }
}
