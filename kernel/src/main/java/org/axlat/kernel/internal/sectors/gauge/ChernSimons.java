package org.axlat.kernel.internal.sectors.gauge;

import static org.axlat.kernel.internal.algebra.Operators.centralCurl;
import static org.axlat.kernel.internal.algebra.Operators.dot;
import static org.axlat.kernel.internal.algebra.Operators.forward;
import static org.axlat.kernel.internal.algebra.Operators.sum;
import static org.axlat.kernel.internal.algebra.Operators.toLink;
import static org.axlat.kernel.internal.algebra.Operators.twoPoint;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.A;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.B_EXT;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E;

import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Vec;
import org.axlat.kernel.internal.compiler.Gather;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.lattice.Axis;

/** The current K whose divergence is the topological charge density, and the number n_cs. */
public final class ChernSimons {
  private static final Symbol NOW = new Symbol("chern_simons");
  private static final Symbol AT_START = new Symbol("chern_simons_at_start");

  /** n_cs. It is the change of ΣK⁰, so it piles up no rounding and a state gives it back. */
  public static final Expr GAINED = NOW.expr().minus(AT_START.expr());

  private ChernSimons() {}

  static void declare(Equations equations) {
    Expr volume = equations.set(new Symbol("volume"), equations.box().volume());
    Expr mean = equations.meanOfState(gather());
    equations.remember(
        AT_START, equations.define(NOW, mean.times(volume).times(1 / (16 * Math.PI * Math.PI))));
  }

  /** Has {@link #GAINED} known before each kick, and not just in rows. */
  public static void followEachDrift(Equations equations) {
    equations.meanBeforeEachKick(gather());
  }

  /**
   * Has the same sum over the lattice as K⁰, but needs only the twelve edges of the cube above the
   * site.
   */
  private static Gather gather() {
    Expr inCube = sum(ChernSimons::twistAcrossCube).times(0.5).plus(A.along(Axis.Z).times(B_EXT));
    return Total.sum("K_0").of(inCube);
  }

  private static Expr twistAcrossCube(Axis i) {
    Expr first = toLink(i.k(), A.along(i));
    Expr second = toLink(i, A.along(i.k()));
    return first.times(forward(i.j(), second)).minus(second.times(forward(i.j(), first)));
  }

  /** K⁰ = ½ A⁽²⁾·(∇ᶜ × A⁽²⁾) + B_ext A_z⁽²⁾. */
  static Expr density(Vec potential) {
    Vec a2 = twoPoint(potential);
    return dot(a2, centralCurl(a2)).times(0.5).plus(a2.along(Axis.Z).times(B_EXT));
  }

  /** Kⁱ = −¼ Σ εᵢⱼₖ (Eⱼ⁽²⁾ A⁽²⁾ₖ,₋ᵢ + E⁽²⁾ⱼ,₋ᵢ Aₖ⁽²⁾). */
  static Expr current(Axis i) {
    return currentFrom(i.j(), i).plus(currentFrom(i.k(), i));
  }

  /** The term of Kⁱ that has Eⱼ. */
  static Expr currentFrom(Axis j, Axis i) {
    Expr electric = twoPoint(E).along(j);
    Expr potential = twoPoint(A).along(j == i.j() ? i.k() : i.j());
    return electric
        .times(potential.down(i))
        .plus(electric.down(i).times(potential))
        .times(j == i.j() ? -0.25 : 0.25);
  }
}
