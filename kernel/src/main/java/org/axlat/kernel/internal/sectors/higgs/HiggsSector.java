package org.axlat.kernel.internal.sectors.higgs;

import static org.axlat.kernel.internal.algebra.Operators.DX;
import static org.axlat.kernel.internal.algebra.Operators.PER_DX;
import static org.axlat.kernel.internal.algebra.Operators.closeDerivative;
import static org.axlat.kernel.internal.algebra.Operators.sum;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E2;

import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Complex;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.engine.Beginnings;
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
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.Well;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;
import org.axlat.kernel.internal.sectors.gauge.GaugeSector;

/** A charged scalar φ with the potential V(|φ|²). */
public record HiggsSector(Well potential) implements Sector {
  public static final Slot PHI_RE = new Slot("phi_re");
  public static final Slot PHI_IM = new Slot("phi_im");
  public static final Slot PI_RE = new Slot("pi_re");
  public static final Slot PI_IM = new Slot("pi_im");
  public static final Complex PHI = new Complex(Expr.load(PHI_RE), Expr.load(PHI_IM));
  public static final Complex PI = new Complex(Expr.load(PI_RE), Expr.load(PI_IM));

  private static final String FLOW = "|pi|^2";

  @Override
  public void declare(Equations equations) {
    equations.field(PHI_RE, "real part of the Higgs field on the site, at step n");
    equations.field(PHI_IM, "imaginary part of the Higgs field on the site, at step n");
    equations.field(PI_RE, "real part of dphi/dt on the site, at step n - 1/2");
    equations.field(PI_IM, "imaginary part of dphi/dt on the site, at step n - 1/2");
    equations.uniformValue("higgs", PHI_RE);
    equations.uniformValue("higgs_dot", PI_RE);
    equations.fluctuates("higgs");
    potential.declare(equations, PHI.norm());
    declareMotion(equations);
    declareEnergies(equations);
    declareStiffness(equations);

    // 2e² Im(φ*π).
    equations.charge(PHI.re().times(PI.im()).times(E2).times(2));
    equations.charge(PHI.im().times(PI.re()).times(E2).times(-2));
    equations.beginnings.charged(Map.of(PI_RE, PHI.im().times(-1), PI_IM, PHI.re()), photonMass2());
    Box box = equations.box();
    equations.stress(Expr.number(2), i -> closeDerivative(n -> moved(i, n, box).re()));
    equations.stress(Expr.number(2), i -> closeDerivative(n -> moved(i, n, box).im()));
  }

  /** Sⁿφ, where Sφ = Uᵢφ₊ᵢ. */
  private static Complex moved(Axis i, int n, Box box) {
    Complex link = GaugeField.link(i, box);
    if (n == 0) {
      return PHI;
    }
    return n > 0
        ? link.times(moved(i, n - 1, box).up(i))
        : link.conjugate().times(moved(i, n + 1, box)).down(i);
  }

  private void declareMotion(Equations equations) {
    Box box = equations.box();
    Expr gradient = equations.weight(Half.KICK, 1);
    // Σᵢ (Uᵢφ₊ᵢ + (Uᵢ*φ)₋ᵢ − 2φ)/dx² − V′φ, with the terms on the site as one product.
    Expr pull = potential.slope(PHI.norm()).times(equations.scale(2)).times(DX.squared());
    Complex sum = PHI.times(pull.plus(Expr.number(6)).times(-1));
    for (Axis i : Axis.ALL) {
      sum = sum.plus(moved(i, 1, box)).plus(moved(i, -1, box));
      // (2e²/dx) Im(φ*Uᵢφ₊ᵢ).
      Expr current = PHI.conjugate().times(moved(i, 1, box)).im().times(E2).times(PER_DX).times(2);
      equations.kick(GaugeField.E_SLOTS.get(i.index()), current.times(gradient));
    }
    Complex force = sum.times(PER_DX.squared().times(gradient));
    equations.kick(PI_RE, force.re());
    equations.kick(PI_IM, force.im());
    equations.drift(FLOW, PHI_RE, PI.re().times(equations.weight(Half.DRIFT, -3)));
    equations.drift(FLOW, PHI_IM, PI.im().times(equations.weight(Half.DRIFT, -3)));
  }

  private void declareEnergies(Equations equations) {
    equations.energy(
        Energy.ofDrift(
            new Column(
                "energy_higgs_kinetic", "mean |pi|^2, with pi brought to step n by half a kick"),
            -3,
            FLOW,
            PI.norm()));
    equations.energy(
        Energy.ofKick(
            new Column("energy_higgs_gradient", "mean |D phi|^2, at step n"),
            1,
            sum(i -> moved(i, 1, equations.box()).minus(PHI).times(PER_DX).norm())));
    equations.energy(
        Energy.ofKick(
            new Column("energy_higgs_potential", "mean V(phi), at step n"),
            3,
            potential.value(PHI.norm())));
  }

  private void declareStiffness(Equations equations) {
    Expr mass2 = radialMass2().times(equations.weight(Half.KICK, 3));
    Expr omega2 = equations.shortestWave().times(equations.weight(Half.KICK, 1)).plus(mass2);
    equations.stiffness(
        new Stiffness.Mode(
            "the Higgs field's mass", omega2.times(equations.weight(Half.KICK, -3))));
    Expr weights = equations.weight(Half.KICK, 1).times(equations.weight(Half.KICK, -1));
    equations.stiffness(
        new Stiffness.Mode(
            "the photon's mass",
            GaugeSector.shortestPhoton(equations).plus(photonMass2().times(weights))));
  }

  private Expr radialMass2() {
    Expr phi2 = PHI.norm();
    Expr bend = potential.curvature(phi2).times(phi2).times(2);
    return potential.slope(phi2).plus(Expr.node(Op.IF_LESS, Expr.ZERO, phi2, bend, Expr.ZERO));
  }

  /** About a real φ, the real part is the radial wave, and the imaginary part the phase. */
  private void declareOscillators(Beginnings beginnings) {
    Expr inertia = Expr.number(2);
    Expr phaseMass2 = potential.slope(PHI.norm());
    beginnings.oscillator(
        Oscillator.neutral(
            "higgs", List.of(PHI_RE), List.of(PI_RE), inertia, Expr.ONE, radialMass2()));
    beginnings.oscillator(
        Oscillator.neutral("higgs", List.of(PHI_IM), List.of(PI_IM), inertia, Expr.ONE, phaseMass2)
            .screened(photonMass2(), PHI.conjugate().times(PI).re().times(E2).times(2)));
    beginnings.thermalise(this);
    beginnings.use(new OneLoop(potential));
  }

  /** Returns 2e²|φ|². */
  public static Expr photonMass2() {
    return PHI.norm().times(E2).times(2);
  }

  @Override
  public void complete(Equations equations) {
    declareOscillators(equations.beginnings);
    Outputs outputs = equations.outputs;
    outputs.observe(
        "phi2", "mean |phi|^2, at step n", outputs.gather(Total.sum("phi2").of(PHI.norm())));
    // Counted from the value at one site, so that a large mean costs the transform no digits.
    Complex pivot =
        new Complex(outputs.atOrigin("phi_re", PHI.re()), outputs.atOrigin("phi_im", PHI.im()));
    Complex offset = PHI.minus(pivot);
    outputs.spectrum(
        new Spectral.Power(
            new Column("phi2", "share of the mean |phi|^2, at step n; depends on the gauge"),
            Expr.ONE,
            List.of(offset.re(), offset.im())));
  }
}
