package org.axlat.verification.action;

import static org.axlat.verification.fields.Box.X;
import static org.axlat.verification.fields.Box.Y;
import static org.axlat.verification.fields.Box.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Lattice;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Clock;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Drift;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;
import org.axlat.verification.reference.Universe;
import org.axlat.verification.reference.Universe.SelfConsistent;

/**
 * The action of a chain of kicks and drifts, in temporal gauge: of the explicit step, of order 4
 * and of an expanding universe. It holds no momentum. Its derivative is taken along a random
 * direction that leaves the ends of the chain alone.
 */
public final class SplitAction {
  private final Physics physics;
  private final Lattice lattice;
  private final Box box;
  private final Along along;
  private final Vec background;
  private final RandomGenerator random = new Random(1);
  private final List<Jet> terms = new ArrayList<>();

  /** The universe at one moment. In a self-consistent one, u is a variable. */
  private record Instant(Clock clock, Jet u) {}

  /** Where a kick acts. */
  private record Node(List<Jet> gauge, ChargedJet phi, Instant instant) {}

  /**
   * Takes the drifts of several steps, of which it uses only the positions. The last gives only its
   * start.
   */
  public SplitAction(Lattice lattice, Physics physics, List<Drift> drifts, Along along) {
    this.lattice = lattice;
    this.physics = physics;
    this.along = along;
    box = Box.of(lattice);
    background = Flux.uniform(lattice).background();

    int last = drifts.size() - 1;
    Node from = node(drifts.getFirst().start(), false);
    Jet axionBefore = Jet.held(box.uniform(0));
    for (int m = 0; m < last; m++) {
      Drift drift = drifts.get(m);
      Node to = node(drifts.get(m + 1).start(), m + 1 < last);
      double kick = m == 0 ? 0 : (drifts.get(m - 1).duration() + drift.duration()) / 2;
      Jet axion = axion(drift.start(), axionBefore, kick, from.instant(), m > 0 && m + 1 < last);
      if (m > 0) {
        addKick(kick, from, axion.minus(axionBefore));
      }
      addDrift(drift, from, to, axion);
      from = to;
      axionBefore = axion;
    }
  }

  /** The derivative of the action, over the sum of the magnitudes of its terms. */
  public double derivative() {
    return Jet.relativeSlope(terms);
  }

  private void addKick(double duration, Node at, Jet rise) {
    IntFunction<Jet> d = p -> weight(at.instant(), duration, p);
    GaugeHistory field = new GaugeHistory(at.gauge(), lattice.externalField());
    terms.add(Jet.sum(i -> field.b(i).squared()).times(d.apply(-1)).times(-0.5 / physics.e2()));
    if (physics.higgs() != null) {
      Curve potential = physics.higgs();
      Jet gradient =
          Jet.sum(
              i ->
                  at.phi().covariantSquare(i, at.gauge().get(i).plus(Jet.held(background.get(i)))));
      terms.add(gradient.times(d.apply(1)).times(-1));
      terms.add(at.phi().norm2().map(potential).times(d.apply(3)).times(-1));
    }
    if (physics.chemical() != null) {
      ChemicalPotential chemical = physics.chemical();
      double t2 = chemical.temperature() * chemical.temperature();
      terms.add(rise.squared().over(d.apply(-1)).times(t2 / 24));
    }
    if (physics.axion() != null) {
      AxionTerms axion = physics.axion();
      terms.add(rise.squared().over(d.apply(-3)).times(0.5 / axion.cs2()));
    }
  }

  private void addDrift(Drift drift, Node from, Node to, Jet axion) {
    Instant middle = instant(drift.middle(), true);
    IntFunction<Jet> d = p -> weight(middle, drift.duration(), p);
    if (physics.isExplicit()) {
      // The third stage starts where x and y have gone half way.
      Vec halfway = drift.moves().get(2).gauge();
      List<Jet> gauge = new ArrayList<>(from.gauge());
      Jet h = d.apply(-1);
      addStage(gauge, X, varied(Along.A, halfway.x(), true), h.times(0.5), axion);
      addStage(gauge, Y, varied(Along.A, halfway.y(), true), h.times(0.5), axion);
      addStage(gauge, Z, to.gauge().get(Z), h, axion);
      addStage(gauge, Y, to.gauge().get(Y), h.times(0.5), axion);
      addStage(gauge, X, to.gauge().get(X), h.times(0.5), axion);
    } else {
      addMove(from.gauge(), to.gauge(), d.apply(-1), axion);
    }
    if (physics.higgs() != null) {
      terms.add(to.phi().minus(from.phi()).norm2().over(d.apply(-3)));
    }
    if (physics.axion() != null) {
      AxionTerms field = physics.axion();
      terms.add(Jet.sum(i -> axion.forward(i).squared()).times(d.apply(1)).times(-0.5));
      terms.add(axion.map(field.potential()).times(d.apply(3)).times(-1));
    }
    if (physics.universe() instanceof SelfConsistent universe) {
      double inertia = 12 * StrictMath.pow(universe.planckMass() / (3 - universe.alpha()), 2);
      terms.add(
          middle.u().minus(from.instant().u()).squared().times(-2 * inertia / drift.duration()));
      terms.add(
          to.instant().u().minus(middle.u()).squared().times(-2 * inertia / drift.duration()));
    }
  }

  /** Moves one component of the gauge field. */
  private void addStage(List<Jet> gauge, int axis, Jet target, Jet h, Jet axion) {
    List<Jet> before = List.copyOf(gauge);
    gauge.set(axis, target);
    addMove(before, gauge, h, axion);
  }

  /** (δA)²/(2e²h) + g a δA⁽²⁾·B⁽⁴⁾, with the mean of B⁽⁴⁾ before and after. */
  private void addMove(List<Jet> from, List<Jet> to, Jet h, Jet axion) {
    GaugeHistory before = new GaugeHistory(from, lattice.externalField());
    GaugeHistory after = new GaugeHistory(to, lattice.externalField());
    IntFunction<Jet> change = i -> to.get(i).minus(from.get(i));
    terms.add(Jet.sum(i -> change.apply(i).squared()).over(h).times(0.5 / physics.e2()));
    Jet q = Jet.sum(i -> change.apply(i).meanDown(i).times(before.b4(i).plus(after.b4(i))));
    double g = physics.chemical() == null ? physics.g() : 1 / (4 * Math.PI * Math.PI);
    terms.add(axion.times(q).times(g / 2));
  }

  /** d_p = duration × s^(α + p). */
  private Jet weight(Instant at, double duration, int p) {
    Universe universe = physics.universe();
    if (universe instanceof SelfConsistent) {
      double power = 2 * (universe.alpha() + p) / (3 - universe.alpha());
      return at.u()
          .map(u -> StrictMath.pow(u, power), u -> power * StrictMath.pow(u, power - 1))
          .times(duration);
    }
    double s = universe.scaleFactor(at.clock());
    return Jet.held(box.uniform(duration * StrictMath.pow(s, universe.alpha() + p)));
  }

  /** The axion after a kick. That of a chemical potential is the sum of μ d₋₁. */
  private Jet axion(State s, Jet before, double kick, Instant at, boolean inner) {
    if (physics.chemical() == null) {
      return varied(Along.AXION, s.axion(), inner);
    }
    return uniform(
        Along.AXION, before.value().at(0) + s.mu() * weight(at, kick, -1).value().at(0), inner);
  }

  private Node node(State s, boolean inner) {
    return new Node(
        IntStream.range(0, 3).mapToObj(i -> varied(Along.A, s.gauge().get(i), inner)).toList(),
        new ChargedJet(
            varied(Along.PHI, s.phi().re(), inner), varied(Along.PHI, s.phi().im(), inner)),
        instant(s.clock(), inner));
  }

  private Instant instant(Clock clock, boolean inner) {
    return new Instant(clock, uniform(Along.SCALE_FACTOR, clock.u(), inner));
  }

  private Jet varied(Along field, Scalar value, boolean inner) {
    return field == along && inner ? new Jet(value, box.noise(random, 1)) : Jet.held(value);
  }

  private Jet uniform(Along field, double value, boolean inner) {
    return new Jet(
        box.uniform(value), box.uniform(field == along && inner ? random.nextDouble() : 0));
  }
}
