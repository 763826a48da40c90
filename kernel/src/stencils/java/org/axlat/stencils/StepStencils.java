package org.axlat.stencils;

import static org.axlat.stencils.Operators.forward;
import static org.axlat.stencils.Symbols.A;
import static org.axlat.stencils.Symbols.AXION;
import static org.axlat.stencils.Symbols.AXION_DOT;
import static org.axlat.stencils.Symbols.DRIFT;
import static org.axlat.stencils.Symbols.E;
import static org.axlat.stencils.Symbols.KICK;
import static org.axlat.stencils.Symbols.PHI;
import static org.axlat.stencils.Symbols.PI;
import static org.axlat.stencils.algebra.Carries.carried;
import static org.axlat.stencils.algebra.Expr.load;
import static org.axlat.stencils.algebra.Expr.symbol;

import java.util.List;
import org.axlat.kernel.internal.stencil.RowSlot;
import org.axlat.kernel.internal.stencil.Slot;
import org.axlat.kernel.internal.stencil.Total;
import org.axlat.stencils.AxionField.Potential;
import org.axlat.stencils.Symbols.Links;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Complex;
import org.axlat.stencils.algebra.Expr;
import org.axlat.stencils.emit.Definition;

/** The leapfrog. Those stencils that share a sweep run one after the other on each row. */
final class StepStencils {
  private StepStencils() {}

  static List<Definition> all() {
    return List.of(
        higgsStep(),
        gaugeStep("MaxwellStep", GaugeField.maxwellForce()),
        gaugeStep("ChiralStep", GaugeField.chiralForce()),
        chernSimonsSum(),
        axionKick(),
        firstIterate(),
        nextIterate(),
        axionFinish("QuadraticAxionFinish", Potential.QUADRATIC),
        axionFinish("CosineAxionFinish", Potential.COSINE));
  }

  /** π after a kick. */
  static Complex kickedPi() {
    return PI.plus(carried(HiggsField.force()).times(KICK));
  }

  /** Eᵢ after a kick by a force and by the current that a Higgs stencil left for this row. */
  static Expr kickedE(Axis i, Expr force) {
    Expr current = load(currentRow(i)).times(HiggsField.current(i).coefficient());
    return E.along(i).plus(force.plus(current).times(KICK));
  }

  /** Leaves the current for {@link #kickedE}, which applies its factor for free. */
  static void storeCurrent(Definition stencil) {
    for (Axis i : Axis.values()) {
      stencil.store(currentRow(i), HiggsField.current(i).unscaled());
    }
  }

  private static RowSlot currentRow(Axis i) {
    return i.pick(RowSlot.CURRENT_X, RowSlot.CURRENT_Y, RowSlot.CURRENT_Z);
  }

  private static Definition higgsStep() {
    Definition stencil = new Definition("HiggsStep");
    storeCurrent(stencil);
    Complex pi = kickedPi();
    Complex phi = PHI.plus(pi.times(DRIFT));
    stencil.store(Slot.PI_RE, pi.re());
    stencil.store(Slot.PHI_RE, phi.re());
    stencil.store(Slot.PI_IM, pi.im());
    stencil.store(Slot.PHI_IM, phi.im());
    return stencil;
  }

  private static Definition gaugeStep(String name, Links force) {
    Definition stencil = new Definition(name);
    for (Axis i : Axis.values()) {
      Expr electric = kickedE(i, carried(force.along(i)));
      stencil.store(i.pick(Slot.E_X, Slot.E_Y, Slot.E_Z), electric);
      stencil.store(i.pick(Slot.A_X, Slot.A_Y, Slot.A_Z), A.along(i).plus(electric.times(DRIFT)));
    }
    return stencil;
  }

  private static Definition chernSimonsSum() {
    Definition stencil = new Definition("ChernSimonsSum");
    stencil.gather(Total.CHERN_SIMONS, GaugeField.chernSimonsInCube());
    return stencil;
  }

  /** E with all of its kick but the two W terms, for this row. */
  private static Definition axionKick() {
    Definition stencil = new Definition("AxionKick");
    for (Axis i : Axis.values()) {
      stencil.store(kickedRow(i), kickedE(i, AxionField.explicitForce().along(i)));
    }
    return stencil;
  }

  /** R, the iterate that has W(n−½) in place of W(n+½), and a(n+½) with its steepest slopes. */
  private static Definition firstIterate() {
    Definition stencil = new Definition("FirstIterate");
    Expr axion = AXION.plus(AXION_DOT.times(DRIFT));
    for (Axis i : Axis.values()) {
      Expr implicit = AxionField.implicitTerm().along(i);
      Expr known = load(kickedRow(i)).plus(implicit);
      stencil.store(knownSlot(i), known);
      stencil.store(otherIterate(i), known.plus(implicit));
      stencil.gather(i.pick(Total.SLOPE_X, Total.SLOPE_Y, Total.SLOPE_Z), forward(i, axion));
    }
    stencil.store(Slot.NEXT_AXION, axion);
    return stencil;
  }

  /** ω (R + K E) + (1 − ω) × the iterate before E, which it replaces. The paper has ω = 1. */
  private static Definition nextIterate() {
    Definition stencil = new Definition("NextIterate");
    for (Axis i : Axis.values()) {
      Expr plain = load(knownSlot(i)).plus(AxionField.implicitTerm().along(i));
      Expr earlier = load(otherIterate(i)).times(symbol("(1 - p.omega)"));
      stencil.store(otherIterate(i), plain.times(symbol("p.omega")).plus(earlier));
      stencil.gather(Total.SOLVE_RESIDUAL, plain.minus(E.along(i)));
      stencil.gather(Total.SOLVE_SIZE, plain);
    }
    return stencil;
  }

  /** The drift of A, into the slots that R no longer needs, and the kick of ȧ. */
  private static Definition axionFinish(String name, Potential potential) {
    Definition stencil = new Definition(name);
    for (Axis i : Axis.values()) {
      stencil.store(knownSlot(i), GaugeField.potentialAt(1).along(i));
    }
    Expr charge = GaugeField.chargeDensity(GaugeField.potentialAt(0.5));
    stencil.store(
        Slot.AXION_DOT, AXION_DOT.plus(AxionField.acceleration(potential, charge).times(KICK)));
    return stencil;
  }

  static RowSlot kickedRow(Axis i) {
    return i.pick(RowSlot.KICKED_X, RowSlot.KICKED_Y, RowSlot.KICKED_Z);
  }

  private static Slot knownSlot(Axis i) {
    return i.pick(Slot.KNOWN_X, Slot.KNOWN_Y, Slot.KNOWN_Z);
  }

  private static Slot otherIterate(Axis i) {
    return i.pick(Slot.ITERATE_X, Slot.ITERATE_Y, Slot.ITERATE_Z);
  }
}
