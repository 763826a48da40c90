package org.axlat.kernel.internal.sectors.chiral;

import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E2;

import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.engine.Column;
import org.axlat.kernel.internal.engine.Energy;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Half;
import org.axlat.kernel.internal.engine.Observable;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.engine.Stiffness;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.sectors.gauge.ChernSimons;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;
import org.axlat.kernel.internal.sectors.gauge.HelicalMode;

/**
 * A chemical potential μ, which the anomaly ties to n_cs.
 *
 * @param mu its value at step 0
 * @param fixed whether it is held there
 */
public record ChiralSector(double mu, double temperature, boolean fixed) implements Sector {
  private static final double FOUR_PI2 = 4 * Math.PI * Math.PI;

  @Override
  public void declare(Equations equations) {
    Expr atStart = equations.set(new Symbol("mu at step 0"), mu);
    Expr t2 = equations.set(new Symbol("T", true), temperature).squared();
    Expr volume = equations.set(new Symbol("Vol", true), equations.box().volume());
    Expr gained = ChernSimons.GAINED.over(volume);
    Expr now =
        equations.define(
            new Symbol("mu"), fixed ? atStart : atStart.plus(gained.over(t2).times(48)));
    // A background does work on the energy of a fixed μ too, which has n_cs in it.
    if (!fixed || equations.isExpanding()) {
      ChernSimons.followEachDrift(equations);
    }
    Expr m5 = E2.times(now).times(1 / FOUR_PI2);
    equations.beginnings.addChiralMass(m5);
    Expr weight = equations.weight(Half.KICK, -1);
    for (Axis i : Axis.ALL) {
      Expr force = GaugeField.eightPoint().along(i).times(m5).times(-1);
      equations.kick(GaugeField.E_SLOTS.get(i.index()), force.times(weight));
    }

    Expr own = t2.times(now.squared()).times(1.0 / 24);
    equations.energy(
        Energy.ofKick(
            new Column(
                "energy_mu",
                "T^2 mu^2/24, at step n; for a fixed mu, plus the work 4 mu n_cs/Vol done on what"
                    + " holds it"),
            -1,
            fixed ? own.plus(gained.times(now).times(4)) : own));
    equations.outputs.observe(
        new Observable(
            new Column("mu", "chiral chemical potential, at step n"), Observable.Kind.CHARGE, now));

    equations.stiffness(new HelicalMode("the chemical potential", equations, m5.times(weight)));
    if (!fixed) {
      Expr drive = GaugeField.B_EXT.times(weight).times(1 / FOUR_PI2);
      equations.stiffness(
          new Stiffness.Mode(
              "the oscillation of mu in the external field",
              drive.squared().times(E2).over(t2).times(12)));
    }
  }
}
