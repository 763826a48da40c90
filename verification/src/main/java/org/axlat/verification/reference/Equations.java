package org.axlat.verification.reference;

import static org.axlat.verification.fields.Stencils.backwardCurl;
import static org.axlat.verification.fields.Stencils.eightPoint;
import static org.axlat.verification.fields.Stencils.fourPoint;
import static org.axlat.verification.fields.Stencils.laplacian;
import static org.axlat.verification.fields.Stencils.toLinks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Lattice;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Tensor;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Universe.SelfConsistent;

/**
 * The step, as kicks and drifts. In flat space and at order 2 it is the paper's EOMlatticeChemPot,
 * and with the implicit scheme its EOMlatticeAxion, as their action gives them.
 */
public record Equations(Physics physics, double dt, int order, Flux flux) {
  public static final double FOUR_PI2 = 4 * Math.PI * Math.PI;

  /** The outer two of the three steps that make one of fourth order, over dt. */
  private static final double W1 = 1 / (2 - StrictMath.cbrt(2));

  /** d_p = duration × s^(α + p). */
  private interface Weights {
    double of(int p);
  }

  public Equations(Lattice lattice, Physics physics, double dt, int order) {
    this(physics, dt, order, Flux.uniform(lattice));
  }

  /** One step, n → n + 1. */
  public State step(State s) {
    return passage(s).end();
  }

  public Passage passage(State s) {
    List<Drift> drifts = new ArrayList<>();
    State end;
    if (order == 2) {
      drifts.add(drift(physics.isImplicit() ? implicitKick(s) : kick(s, dt), dt));
      end = drifts.getLast().end();
    } else {
      drifts.add(drift(kick(s, (1 + W1) / 2 * dt), W1 * dt));
      drifts.add(drift(kick(drifts.getLast().end(), (1 - W1) / 2 * dt), (1 - 2 * W1) * dt));
      drifts.add(drift(kick(drifts.getLast().end(), (1 - W1) / 2 * dt), W1 * dt));
      end = kick(drifts.getLast().end(), (W1 - 1) / 2 * dt);
    }
    if (physics.waves() != null) {
      Tensor p = s.p().plus(WaveForce.on(this, kick(s, dt / 2)).times(weight(s.clock(), dt, 1)));
      Clock middle = drifts.get(drifts.size() / 2).middle();
      end = end.withWaves(s.h().plus(p.times(weight(middle, dt, -3))), p);
    }
    return new Passage(this, drifts, end);
  }

  /** Moves E, π, a and r, at fixed A, φ, ȧ, μ and s. */
  public State kick(State s, double duration) {
    Weights d = p -> weight(s.clock(), duration, p);
    double e2 = physics.e2();
    Vec b = flux.magnetic(s.gauge());
    Vec electric = s.electric().minus(backwardCurl(b).times(d.of(-1)));
    State next = s;
    if (physics.higgs() != null) {
      Curve potential = physics.higgs();
      double dx = flux.field().box().dx();
      List<Complex> u = flux.links(s.gauge());
      Complex phi = s.phi();
      Vec current = Vec.of(i -> phi.conjugate().times(u.get(i)).times(phi.up(i)).im());
      electric = electric.plus(current.times(d.of(1) * 2 * e2 / dx));
      Complex force = phi.times(phi.norm2().map(potential.slope())).times(-d.of(3));
      for (int i = 0; i < 3; i++) {
        Complex above = u.get(i).times(phi.up(i));
        Complex below = u.get(i).conjugate().times(phi).down(i);
        Complex curvature = above.plus(below).minus(phi.times(2));
        force = force.plus(curvature.times(d.of(1) / (dx * dx)));
      }
      next = next.withHiggs(phi, s.pi().plus(force));
    }
    if (physics.chemical() != null) {
      electric = electric.minus(eightPoint(b).times(d.of(-1) * e2 * s.mu() / FOUR_PI2));
    }
    if (physics.axion() != null) {
      AxionTerms axion = physics.axion();
      Scalar rise = s.axionDot().times(d.of(-3));
      electric = electric.minus(toLinks(fourPoint(b).times(rise)).times(e2 * axion.g()));
      next = next.withAxion(s.axion().plus(rise), s.axionDot());
    }
    if (physics.universe() instanceof SelfConsistent universe) {
      next = next.withClock(universe.pulled(s.clock(), duration, energies().ofKick(s)));
    }
    return next.withElectric(electric);
  }

  /** The kick, with half of W before and half after it: E(n + ½) = R + K E(n + ½). */
  private State implicitKick(State s) {
    State kicked = kick(s, dt);
    Vec carried = implicitTerm(s).of(s.electric());
    Vec known = kicked.electric().plus(carried);
    OptionalInt iterations = Objects.requireNonNull(physics.axion()).iterations();
    return kicked.withElectric(
        iterations.isEmpty()
            ? implicitTerm(kicked).solve(known)
            : implicitTerm(kicked).iterate(known, known.plus(carried), iterations.getAsInt()));
  }

  /** Moves A, φ, ȧ, μ, s and the time, at fixed π and a. */
  private Drift drift(State s, double duration) {
    Clock middle = s.clock().after(duration / 2);
    Weights d = p -> weight(middle, duration, p);
    double h = d.of(-1);
    Move.Sequence gauge =
        physics.isExplicit() ? Move.explicit(s, h, physics.e2() * physics.g()) : Move.plain(s, h);
    List<Move> moves = gauge.moves();
    Supplier<Scalar> q = () -> sum(moves, move -> move.charge(flux));

    State next = s.withGauge(moves.getLast().after()).withElectric(gauge.electric());
    if (physics.higgs() != null) {
      next = next.withHiggs(s.phi().plus(s.pi().times(d.of(-3))), s.pi());
    }
    if (physics.chemical() != null && !physics.chemical().fixed()) {
      ChemicalPotential chemical = physics.chemical();
      double piT = Math.PI * chemical.temperature();
      next = next.withMu(s.mu() + 3 / (piT * piT) * q.get().mean());
    }
    if (physics.axion() != null) {
      AxionTerms axion = physics.axion();
      Scalar force =
          laplacian(s.axion())
              .times(d.of(1))
              .minus(s.axion().map(axion.potential().slope()).times(d.of(3)))
              .plus(q.get().times(axion.g()));
      next = next.withAxion(s.axion(), s.axionDot().plus(force.times(axion.cs2())));
    }
    Clock clock = middle;
    if (physics.universe() instanceof SelfConsistent universe) {
      Scalar electricSquared = sum(moves, m -> m.electric().dot(m.electric()).times(m.h() / h));
      clock = universe.pulled(middle, duration, energies().ofDrift(s, electricSquared));
    }
    return new Drift(duration, s, middle, moves, next.withClock(clock.after(duration / 2)));
  }

  private static Scalar sum(List<Move> moves, Function<Move, Scalar> share) {
    return moves.stream().map(share).reduce(Scalar::plus).orElseThrow();
  }

  double weight(Clock clock, double duration, int p) {
    return physics.universe().weight(clock, duration, p);
  }

  Energies energies() {
    return new Energies(physics, flux);
  }

  /** K for the axion of a state. */
  public ImplicitTerm implicitTerm(State s) {
    return new ImplicitTerm(dt * physics.e2() * physics.g() / 2, s.axion());
  }

  public GaussLaw gaussLaw() {
    return new GaussLaw(physics.e2(), physics.g(), physics.isImplicit() ? dt : 0, flux);
  }

  public Staggering staggering() {
    return new Staggering(this);
  }
}
