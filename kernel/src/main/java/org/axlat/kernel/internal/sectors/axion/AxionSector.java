package org.axlat.kernel.internal.sectors.axion;

import static org.axlat.kernel.internal.algebra.Operators.backward;
import static org.axlat.kernel.internal.algebra.Operators.closeDerivative;
import static org.axlat.kernel.internal.algebra.Operators.forward;
import static org.axlat.kernel.internal.algebra.Operators.laplacian;
import static org.axlat.kernel.internal.algebra.Operators.sum;
import static org.axlat.kernel.internal.algebra.Operators.toLink;
import static org.axlat.kernel.internal.algebra.Operators.twoPoint;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.A;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E2;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E_SLOTS;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.chargeDensity;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.flow;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.fourPoint;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.potentialAt;

import java.util.List;
import java.util.OptionalInt;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Vec;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.engine.Column;
import org.axlat.kernel.internal.engine.Energy;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Half;
import org.axlat.kernel.internal.engine.Oscillator;
import org.axlat.kernel.internal.engine.Outputs;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.engine.Spectral;
import org.axlat.kernel.internal.engine.Stiffness;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.Well;
import org.axlat.kernel.internal.sectors.gauge.HelicalMode;

/**
 * An axion field a with the potential U(a), coupled by g a Q.
 *
 * @param implicit whether the drift is the paper's midpoint rule, and not five exact stages
 * @param iterations where that rule's solve is truncated
 */
public record AxionSector(
    double coupling, double cs2, Well potential, boolean implicit, OptionalInt iterations)
    implements Sector {
  public static final Slot AXION = new Slot("axion");
  public static final Slot AXION_DOT = new Slot("axion_dot");

  private static final Symbol COUPLING = new Symbol("g");
  private static final Symbol SPEED2 = new Symbol("cs2", true);
  private static final Expr G = COUPLING.expr();
  private static final Expr CS2 = SPEED2.expr();
  private static final Expr VALUE = Expr.load(AXION);
  private static final Expr RATE = Expr.load(AXION_DOT);
  private static final Expr CHIRAL_MASS = RATE.times(E2).times(G);
  private static final String FLOW = "the axion's gradient and potential";

  @Override
  public void declare(Equations equations) {
    equations.set(COUPLING, coupling);
    equations.set(SPEED2, cs2);
    equations.field(AXION, "axion field on the site, at step n - 1/2");
    equations.field(AXION_DOT, "da/dt on the site, at step n");
    equations.uniformValue("axion", AXION);
    equations.uniformValue("axion_dot", AXION_DOT);
    equations.fluctuates("axion");
    potential.declare(equations, VALUE);
    declareMotion(equations);
    declareEnergies(equations);
    declareStiffness(equations);

    // −(e²g/2) Σ± (Δ±ᵢa) Bᵢ⁽⁴⁾±ᵢ, with B where in the drift E is stored.
    Vec b4 = fourPoint(implicit ? potentialAt(-0.5) : A);
    for (Axis i : Axis.ALL) {
      alongGradient(i, b4.along(i).times(E2).times(G).times(-0.5)).forEach(equations::charge);
    }
    equations.stress(Expr.ONE, i -> closeDerivative(n -> equations.atStep(VALUE).shifted(i, n)));
    equations.beginnings.addChiralMass(CHIRAL_MASS);
    if (implicit) {
      equations.beginnings.kickWithMeanOf(AXION_DOT);
      equations.remember(MidpointScheme.ITERATES, Expr.ZERO);
      equations.use(new MidpointScheme(iterations, Math.abs(coupling)));
    }
  }

  private void declareMotion(Equations equations) {
    Expr kick = equations.weight(Half.KICK, -3);
    Expr drift = equations.weight(Half.DRIFT, -1).times(G);
    equations.kick(AXION, RATE.times(kick));
    for (Axis i : Axis.ALL) {
      Expr chiral = toLink(i, RATE.times(fourPoint(A).along(i)));
      equations.kick(E_SLOTS.get(i.index()), chiral.times(E2).times(G).times(kick).times(-1));
      // The part of e²g⟨W⟩ that has Eᵢ, where Wᵢ = ½ Σ± [(Δ±ⱼa) E⁽²⁾ₖ,±ⱼ − (Δ±ₖa) E⁽²⁾ⱼ,±ₖ].
      Expr source = twoPoint(E).along(i).times(E2).times(drift).times(0.5);
      Expr onJ = Expr.sum(alongGradient(i.k(), source));
      Expr onK = Expr.sum(alongGradient(i.j(), source)).times(-1);
      equations.drift(flow(i), E_SLOTS.get(i.j().index()), toLink(i.j(), onJ));
      equations.drift(flow(i), E_SLOTS.get(i.k().index()), toLink(i.k(), onK));
      equations.drift(flow(i), AXION_DOT, chargeDensity(i, A).times(CS2).times(drift));
    }
    Expr spreading = laplacian(VALUE).times(equations.weight(Half.DRIFT, 1));
    Expr rolling = potential.slope(VALUE).times(equations.weight(Half.DRIFT, 3));
    equations.drift(FLOW, AXION_DOT, spreading.minus(rolling).times(CS2));
  }

  /** The two terms of Σ± (Δ±ᵢa) f±ᵢ. */
  private static List<Expr> alongGradient(Axis i, Expr f) {
    return List.of(forward(i, VALUE).times(f.up(i)), backward(i, VALUE).times(f.down(i)));
  }

  private void declareEnergies(Equations equations) {
    equations.energy(
        Energy.ofKick(
            new Column("energy_axion_kinetic", "mean (da/dt)^2/(2 c_s^2), at step n"),
            -3,
            RATE.squared().over(CS2).times(0.5)));
    equations.energy(
        Energy.ofDrift(
            new Column(
                "energy_axion_gradient",
                "mean (grad a)^2/2, with a brought to step n by half a drift"),
            1,
            FLOW,
            gradient2().times(0.5)));
    equations.energy(
        Energy.ofDrift(
            new Column(
                "energy_axion_potential", "mean U(a), with a brought to step n by half a drift"),
            3,
            FLOW,
            potential.value(VALUE)));
  }

  private static Expr gradient2() {
    return sum(i -> forward(i, VALUE).squared());
  }

  private void declareStiffness(Equations equations) {
    Expr inertia = equations.weight(Half.KICK, -3);
    Expr spring =
        equations
            .shortestWave()
            .times(equations.weight(Half.KICK, 1))
            .plus(potential.curvature(VALUE).times(equations.weight(Half.KICK, 3)));
    equations.stiffness(
        new Stiffness.Mode("the axion's shortest wave", spring.times(inertia).times(CS2)));
    equations.stiffness(
        new HelicalMode("the axion's speed", equations, CHIRAL_MASS.times(inertia)));
    if (!implicit) {
      Expr turning = E2.times(G).times(equations.weight(Half.KICK, -1));
      equations.stiffness(new GradientLimit(gradient2().times(turning.squared())));
    }
  }

  @Override
  public void complete(Equations equations) {
    equations.beginnings.oscillator(
        Oscillator.neutral(
            "axion",
            List.of(AXION),
            List.of(AXION_DOT),
            Expr.ONE.over(CS2),
            CS2,
            potential.curvature(VALUE)));
    Outputs outputs = equations.outputs;
    // Counted from one site, so that neither a large mean nor a large speed swamps the variance.
    Expr move = equations.halfKickOf(AXION).kept();
    Expr firstValue = outputs.atOrigin("axion", VALUE);
    Expr firstMove = outputs.atOrigin("the axion's half kick", move);
    Expr offset = VALUE.minus(firstValue).kept().plus(move.minus(firstMove).kept());
    Expr pivot = firstValue.plus(firstMove).kept();
    Expr mean = outputs.gather(Total.sum("axion offset").of(offset));
    Expr variance =
        outputs.gather(Total.sum("axion offset^2").of(offset.squared())).minus(mean.squared());
    outputs.observe("axion_mean", "mean of a, brought to step n by half a drift", pivot.plus(mean));
    outputs.observe(
        "axion_variance",
        "variance of a over the sites, brought to step n by half a drift",
        Expr.node(Op.IF_LESS, variance, Expr.ZERO, Expr.ZERO, variance));
    if (implicit) {
      outputs.observe(
          "iterations",
          "iterates of the implicit solve in the step that led to n; 0 at step 0",
          MidpointScheme.ITERATES.expr());
    }
    if (equations.isExpanding()) {
      Expr speed = outputs.gather(Total.sum("axion_dot").of(RATE)).times(equations.scale(-3));
      outputs.observe("axion_dot_mean", "mean of da/dt in cosmic time, at step n", speed);
      Expr twiceHubble = Equations.HUBBLE.expr().times(2);
      Expr xi = Expr.node(Op.DIV, speed.times(E2).times(G), twiceHubble);
      outputs.observe(
          "xi",
          "e^2 g axion_dot_mean/(2 H), at step n; 0 where H is 0",
          Expr.node(Op.IF_LESS, Expr.ZERO, Expr.node(Op.ABS, twiceHubble), xi, Expr.ZERO));
    }
    outputs.spectrum(
        new Spectral.Power(
            new Column("axion", "share of axion_variance, at step n"), Expr.ONE, List.of(offset)));
  }
}
