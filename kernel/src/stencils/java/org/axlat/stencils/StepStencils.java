package org.axlat.stencils;

import static org.axlat.stencils.Operators.forward;
import static org.axlat.stencils.Symbols.A;
import static org.axlat.stencils.Symbols.AXION;
import static org.axlat.stencils.Symbols.AXION_DOT;
import static org.axlat.stencils.Symbols.DRIFT;
import static org.axlat.stencils.Symbols.DX;
import static org.axlat.stencils.Symbols.E;
import static org.axlat.stencils.Symbols.KICK;
import static org.axlat.stencils.Symbols.PER_DX;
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
        maxwellStep(),
        explicitStep("ChiralStep", GaugeField.chiralForce(), false),
        explicitStep("HiggsMaxwellStep", GaugeField.maxwellForce(), true),
        explicitStep("HiggsChiralStep", GaugeField.chiralForce(), true),
        higgsStep(),
        chernSimonsSum(),
        kickIntoRows("AxionKick", AxionField.explicitForce()),
        firstIterate(),
        nextIterate("NextIterate", false),
        nextIterate("CheckedIterate", true),
        axionFinish("QuadraticAxionFinish", Potential.QUADRATIC),
        axionFinish("CosineAxionFinish", Potential.COSINE));
  }

  /** A momentum after a kick, in a sweep. Most terms of dx² × a force need no multiplication. */
  static Expr kicked(Expr momentum, Expr force) {
    return momentum.plus(carried(force.times(DX.squared())).times(KICK).times(PER_DX.squared()));
  }

  static Complex kickedPi() {
    Complex force = HiggsField.force();
    return new Complex(kicked(PI.re(), force.re()), kicked(PI.im(), force.im()));
  }

  /** Adds to a force on E the current that a Higgs stencil left for this row. */
  static Expr withCurrent(Links force, Axis i) {
    return force.along(i).plus(load(currentRow(i)).times(HiggsField.current(i).coefficient()));
  }

  /** Stores E after a kick in the rows for it. It has no carries, so it runs on any one row. */
  static Definition kickIntoRows(String name, Links force) {
    Definition stencil = new Definition(name);
    for (Axis i : Axis.values()) {
      stencil.store(kickedRow(i), E.along(i).plus(withCurrent(force, i).times(KICK)));
    }
    return stencil;
  }

  /** Leaves the current for {@link #withCurrent}, which applies its factor for free. */
  static void storeCurrent(Definition stencil) {
    for (Axis i : Axis.values()) {
      stencil.store(currentRow(i), HiggsField.current(i).unscaled());
    }
  }

  private static RowSlot currentRow(Axis i) {
    return i.pick(RowSlot.CURRENT_X, RowSlot.CURRENT_Y, RowSlot.CURRENT_Z);
  }

  /** One loop for all fields, so that the sines are computed while the next lines are fetched. */
  private static Definition explicitStep(String name, Links force, boolean withHiggs) {
    Definition stencil = new Definition(name);
    if (withHiggs) {
      kickAndDriftHiggs(stencil);
    }
    for (Axis i : Axis.values()) {
      Expr current = withHiggs ? HiggsField.current(i) : Expr.ZERO;
      Expr electric = kicked(E.along(i), force.along(i).plus(current));
      stencil.store(i.pick(Slot.E_X, Slot.E_Y, Slot.E_Z), electric);
      stencil.store(i.pick(Slot.A_X, Slot.A_Y, Slot.A_Z), A.along(i).plus(electric.times(DRIFT)));
    }
    return stencil;
  }

  /** Without carries and with A written elsewhere, so that one sweep can take several steps. */
  private static Definition maxwellStep() {
    Definition stencil = new Definition("MaxwellStep");
    for (Axis i : Axis.values()) {
      Expr electric = E.along(i).plus(GaugeField.maxwellForce().along(i).times(KICK));
      stencil.store(i.pick(Slot.E_X, Slot.E_Y, Slot.E_Z), electric);
      stencil.store(spareSlot(i), A.along(i).plus(electric.times(DRIFT)));
    }
    return stencil;
  }

  private static void kickAndDriftHiggs(Definition stencil) {
    Complex pi = kickedPi();
    Complex phi = PHI.plus(pi.times(DRIFT));
    stencil.store(Slot.PI_RE, pi.re());
    stencil.store(Slot.PHI_RE, phi.re());
    stencil.store(Slot.PI_IM, pi.im());
    stencil.store(Slot.PHI_IM, phi.im());
  }

  /** The Higgs field's part of the step with an axion. */
  private static Definition higgsStep() {
    Definition stencil = new Definition("HiggsStep");
    storeCurrent(stencil);
    kickAndDriftHiggs(stencil);
    return stencil;
  }

  private static Definition chernSimonsSum() {
    Definition stencil = new Definition("ChernSimonsSum");
    stencil.gather(Total.CHERN_SIMONS, GaugeField.chernSimonsInCube());
    return stencil;
  }

  /** R, the iterate that has W(n−½) in place of W(n+½), and a(n+½) with its steepest slopes. */
  private static Definition firstIterate() {
    Definition stencil = new Definition("FirstIterate");
    Expr axion = AXION.plus(AXION_DOT.times(DRIFT));
    for (Axis i : Axis.values()) {
      Expr implicit = AxionField.implicitTerm().along(i);
      Expr known = load(kickedRow(i)).plus(implicit);
      stencil.store(spareSlot(i), known);
      stencil.store(otherIterate(i), known.plus(implicit));
      stencil.gather(i.pick(Total.SLOPE_X, Total.SLOPE_Y, Total.SLOPE_Z), forward(i, axion));
    }
    stencil.store(Slot.NEXT_AXION, axion);
    return stencil;
  }

  /** ω (R + K E) + (1 − ω) × the iterate before E, which it replaces. The paper has ω = 1. */
  private static Definition nextIterate(String name, boolean checked) {
    Definition stencil = new Definition(name);
    String omega = "p.omegas[at.level]";
    for (Axis i : Axis.values()) {
      Expr plain = load(spareSlot(i)).plus(AxionField.implicitTerm().along(i));
      Expr earlier = load(otherIterate(i));
      stencil.store(
          otherIterate(i),
          plain.times(symbol(omega)).plus(earlier.times(symbol("(1 - " + omega + ")"))));
      if (checked) {
        // Two iterates feed the next, and the error of either can pass through zero by chance.
        stencil.gather(Total.SOLVE_RESIDUAL, plain.minus(E.along(i)));
        stencil.gather(Total.SOLVE_EARLIER_ERROR, plain.minus(earlier));
        stencil.gather(Total.SOLVE_SIZE, plain);
      }
    }
    return stencil;
  }

  /** The drift of A, into the slots that R no longer needs, and the kick of ȧ. */
  private static Definition axionFinish(String name, Potential potential) {
    Definition stencil = new Definition(name);
    for (Axis i : Axis.values()) {
      stencil.store(spareSlot(i), GaugeField.potentialAt(1).along(i));
    }
    Expr charge = GaugeField.chargeDensity(GaugeField.potentialAt(0.5));
    stencil.store(
        Slot.AXION_DOT, AXION_DOT.plus(AxionField.acceleration(potential, charge).times(KICK)));
    return stencil;
  }

  static RowSlot kickedRow(Axis i) {
    return i.pick(RowSlot.KICKED_X, RowSlot.KICKED_Y, RowSlot.KICKED_Z);
  }

  private static Slot spareSlot(Axis i) {
    return i.pick(Slot.SPARE_X, Slot.SPARE_Y, Slot.SPARE_Z);
  }

  private static Slot otherIterate(Axis i) {
    return i.pick(Slot.ITERATE_X, Slot.ITERATE_Y, Slot.ITERATE_Z);
  }
}
