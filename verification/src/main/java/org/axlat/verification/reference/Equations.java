package org.axlat.verification.reference;

import static org.axlat.verification.fields.Stencils.backwardCurl;
import static org.axlat.verification.fields.Stencils.backwardDivergence;
import static org.axlat.verification.fields.Stencils.centredCurl;
import static org.axlat.verification.fields.Stencils.fourPoint;
import static org.axlat.verification.fields.Stencils.gradientCross;
import static org.axlat.verification.fields.Stencils.laplacian;
import static org.axlat.verification.fields.Stencils.slopeTimes;
import static org.axlat.verification.fields.Stencils.toLinks;
import static org.axlat.verification.fields.Stencils.twoPoint;

import java.util.List;
import java.util.stream.IntStream;
import org.axlat.kernel.Axion;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Linear;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;

/** The equations of motion, EOMlatticeChemPot and EOMlatticeAxion, as their action gives them. */
public record Equations(Model model, double dx, double dt, Flux flux) {
  public static final double FOUR_PI2 = 4 * Math.PI * Math.PI;

  public Equations(Lattice lattice, Model model, double dt) {
    this(model, lattice.dx(), dt, Flux.uniform(lattice));
  }

  /** The time derivatives at step n of E and π, with W(n − ½) standing for W(n). */
  public record Forces(Vec electric, Complex pi) {}

  /** One step, n → n + 1. */
  public State step(State s) {
    Forces forces = forces(s);
    Complex pi = s.pi().plus(forces.pi().times(dt));
    Vec electric = s.electric().plus(forces.electric().times(dt));
    Scalar a = s.axion();
    if (model.coupling() instanceof Axion axion) {
      a = a.plus(s.axionDot().times(dt));
      electric = solveImplicit(axion, s, a, electric);
    }

    Vec gauge = s.gauge().plus(electric.times(dt));
    Complex phi = s.phi().plus(pi.times(dt));

    double mu = s.mu();
    Scalar axionDot = s.axionDot();
    if (model.coupling() instanceof ChemicalPotential chemical && !chemical.fixed()) {
      double piT = Math.PI * chemical.temperature();
      mu += dt * 3 / (piT * piT) * charge(s.gauge(), electric, gauge).mean();
    } else if (model.coupling() instanceof Axion axion) {
      Scalar source = charge(s.gauge(), electric, gauge).times(g(axion));
      Scalar force = laplacian(a).minus(potentialSlope(axion, a)).plus(source);
      axionDot = axionDot.plus(force.times(dt * axion.cs2()));
    }
    return new State(gauge, electric, phi, pi, a, axionDot, mu);
  }

  public Forces forces(State s) {
    Vec b = flux.magnetic(s.gauge());
    Vec onElectric = backwardCurl(b).times(-1);
    Complex onPi = s.pi().times(0);
    Higgs higgs = model.higgs();
    if (higgs != null) {
      List<Complex> u = links(s.gauge());
      Complex phi = s.phi();
      Vec current = Vec.of(i -> phi.conjugate().times(u.get(i)).times(phi.up(i)).im());
      onElectric = onElectric.plus(current.times(2 * model.e2() / dx));
      for (int i = 0; i < 3; i++) {
        Complex above = u.get(i).times(phi.up(i));
        Complex below = u.get(i).conjugate().times(phi).down(i);
        onPi = onPi.plus(above.plus(below).minus(phi.times(2)).times(1 / (dx * dx)));
      }
      onPi = onPi.minus(phi.times(phi.norm2().times(2 * higgs.lambda()).plus(higgs.m2())));
    }
    return new Forces(
        switch (model.coupling()) {
          case Coupling.None _ -> onElectric;
          case ChemicalPotential _ ->
              onElectric.minus(Stencils.eightPoint(b).times(model.e2() * s.mu() / FOUR_PI2));
          case Axion axion -> {
            Vec w = gradientCross(s.axion(), s.electric());
            Vec onSites = w.minus(fourPoint(b).times(s.axionDot()));
            yield onElectric.plus(toLinks(onSites).times(model.e2() * g(axion)));
          }
        },
        onPi);
  }

  /** K E = (dt e² g/2) ⟨W[a, E]⟩, which is antisymmetric. */
  public Vec implicitTerm(Axion axion, Scalar a, Vec electric) {
    return toLinks(gradientCross(a, electric)).times(dt * model.e2() * g(axion) / 2);
  }

  /** ElecFldEOM, E = R + K E, given its first iterate ElecFldEOMapprox. */
  private Vec solveImplicit(Axion axion, State s, Scalar a, Vec first) {
    Vec known = first.minus(implicitTerm(axion, s.axion(), s.electric()));
    if (axion.iterations().isPresent()) {
      Vec iterate = first;
      for (int m = 2; m <= axion.iterations().getAsInt(); m++) {
        iterate = known.plus(implicitTerm(axion, a, iterate));
      }
      return iterate;
    }
    // (1 − K)(1 + K) = 1 − K² is symmetric and positive for any ‖K‖.
    Vec y =
        Linear.solve(v -> v.minus(implicitTerm(axion, a, implicitTerm(axion, a, v))), known, 1e-17);
    return y.plus(implicitTerm(axion, a, y));
  }

  /** Uᵢ = exp(−i dx (Aᵢ + Aᵢᵇᵍ)). */
  public List<Complex> links(Vec gauge) {
    Vec angle = gauge.plus(flux.background()).times(-dx);
    return IntStream.range(0, 3).mapToObj(i -> Complex.phase(angle.get(i))).toList();
  }

  /** B⁽⁴⁾. */
  public Vec siteMagnetic(Vec gauge) {
    return fourPoint(flux.magnetic(gauge));
  }

  /** A(n − 1) = A(n) − dt E(n − ½). */
  public Vec gaugeBefore(State s) {
    return s.gauge().minus(s.electric().times(dt));
  }

  /** Qlattice: Q = ½ E⁽²⁾·(B⁽⁴⁾ before + B⁽⁴⁾ after). */
  public Scalar charge(Vec gaugeBefore, Vec electric, Vec gaugeAfter) {
    return twoPoint(electric)
        .dot(siteMagnetic(gaugeBefore).plus(siteMagnetic(gaugeAfter)))
        .times(0.5);
  }

  /** Q(n − ½). */
  public Scalar charge(State s) {
    return charge(gaugeBefore(s), s.electric(), s.gauge());
  }

  /** K0def with the flux: K⁰ = ½ A⁽²⁾·(∇ᶜ × A⁽²⁾) + B_ext A_z⁽²⁾. */
  public Scalar chernSimonsDensity(Vec gauge) {
    Vec a2 = twoPoint(gauge);
    Scalar external = flux.field().meanDown(Box.X).meanDown(Box.Y);
    return a2.dot(centredCurl(a2)).times(0.5).plus(external.times(a2.z()));
  }

  /** Left minus right side of Gauss's law at n − ½. */
  public Scalar gaussResidual(State s) {
    return backwardDivergence(s.electric()).minus(higgsCharge(s)).minus(axionCharge(s));
  }

  /** 2e² Im(φ*π). */
  Scalar higgsCharge(State s) {
    return s.phi().conjugate().times(s.pi()).im().times(2 * model.e2());
  }

  /** −(e² g/4) Σᵢ Σ± (Δ±ᵢa) [Bᵢ⁽⁴⁾(n − 1) + Bᵢ⁽⁴⁾(n)]±ᵢ. */
  public Scalar axionCharge(State s) {
    if (!(model.coupling() instanceof Axion axion)) {
      return s.axion().times(0);
    }
    Vec both = siteMagnetic(gaugeBefore(s)).plus(siteMagnetic(s.gauge()));
    return Vec.sum(i -> slopeTimes(s.axion(), i, both.get(i))).times(-model.e2() * g(axion) / 2);
  }

  /** g = 1/(4π²M). */
  public static double g(Axion axion) {
    return 1 / (FOUR_PI2 * axion.scale());
  }

  /** U′(a). */
  private static Scalar potentialSlope(Axion axion, Scalar a) {
    double m2 = axion.mass() * axion.mass();
    if (axion.decayConstant().isEmpty()) {
      return a.times(m2);
    }
    double f = axion.decayConstant().getAsDouble();
    return a.map(value -> m2 * f * StrictMath.sin(value / f));
  }
}
