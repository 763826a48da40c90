package org.axlat.verification.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Clock;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;
import org.axlat.verification.reference.Universe.SelfConsistent;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;
import org.axlat.verification.trial.Trajectory;

/** The kernel's step is symplectic: it keeps Σ δq ∧ δp for two small displacements of a state. */
public final class TwoForm {
  static final Claim KEPT = Claim.within("two-form", 1e-8, "the step keeps the sum of dq ^ dp");

  /** Small enough for centred differences, and large enough for rounding. */
  private static final double DISPLACEMENT = 1e-5;

  private final Kernel kernel;
  private final Case setting;
  private final State start;

  /** A coordinate and its conjugate momentum. */
  private record Pair(Scalar q, Scalar p) {
    Pair minus(Pair other) {
      return new Pair(q.minus(other.q), p.minus(other.p));
    }
  }

  /** One displacement, before and after the steps. */
  private record Tangent(List<Pair> before, List<Pair> after) {}

  private TwoForm(Kernel kernel, Case setting) {
    this.kernel = kernel;
    this.setting = setting;
    start = setting.equations().staggering().started(RandomStates.obeyingGauss(setting));
  }

  public static List<Check> run(Kernel kernel) {
    return Stream.of(
            new Case(Cases.SMALL, Theories.HIGGS_AXION),
            new Case(Cases.SMALL, Theories.EXPLICIT_AXION),
            new Case(Cases.SMALL, Theories.EXPLICIT_AXION).withOrder(4),
            new Case(Cases.SMALL, Theories.DE_SITTER_AXION),
            new Case(Cases.SMALL, Theories.FRIEDMANN_HIGGS),
            new Case(Cases.SMALL, Theories.EVERYTHING),
            new Case(Cases.SMALL, Theories.EVERYTHING).withOrder(4))
        .map(setting -> new TwoForm(kernel, setting).check())
        .toList();
  }

  private Check check() {
    Tangent one = tangent("one");
    Tangent other = tangent("other");
    Scalar before = wedge(one.before(), other.before());
    Scalar after = wedge(one.after(), other.after());
    return KEPT.on(setting.name(), after.sum() - before.sum(), before.map(Math::abs).sum());
  }

  private static Scalar wedge(List<Pair> one, List<Pair> other) {
    return IntStream.range(0, one.size())
        .mapToObj(
            n ->
                one.get(n)
                    .q()
                    .times(other.get(n).p())
                    .minus(other.get(n).q().times(one.get(n).p())))
        .reduce(Scalar::plus)
        .orElseThrow();
  }

  private Tangent tangent(String seed) {
    State up = displaced(seed, DISPLACEMENT);
    State down = displaced(seed, -DISPLACEMENT);
    return new Tangent(difference(up, down), difference(evolved(up), evolved(down)));
  }

  private State displaced(String seed, double by) {
    RandomGenerator random = RandomStates.generator(seed);
    State s =
        State.of(
            setting.box(),
            setting.physics(),
            field -> start.get(field).plus(setting.box().noise(random, by)));
    if (!(setting.physics().universe() instanceof SelfConsistent)) {
      return s;
    }
    // r weighs some hundred times as much as a field, and must not drown the others.
    double u = start.clock().u() + by * random.nextDouble() / 10;
    double r = start.clock().r() + by * random.nextDouble() / 10;
    return s.withClock(new Clock(0, u, r));
  }

  private State evolved(State s) {
    try (Run run = kernel.start(setting, s)) {
      if (setting.physics().universe() instanceof SelfConsistent) {
        run.adopt(setting.provenance(Optional.of(setting.equations().staggering().epoch(s))));
      }
      run.advance(Trajectory.STEPS);
      return run.state();
    }
  }

  private List<Pair> difference(State up, State down) {
    List<Pair> high = canonical(up);
    List<Pair> low = canonical(down);
    return IntStream.range(0, high.size()).mapToObj(n -> high.get(n).minus(low.get(n))).toList();
  }

  private List<Pair> canonical(State s) {
    Physics physics = setting.physics();
    Equations equations = setting.equations();
    Vec electric = s.electric();
    if (physics.isImplicit()) {
      electric = electric.plus(equations.implicitTerm(s).of(electric));
    }
    Vec coupled = Stencils.toLinks(equations.flux().siteMagnetic(s.gauge()).times(s.axion()));
    Vec momentum = electric.times(1 / physics.e2()).plus(coupled.times(physics.g()));

    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      pairs.add(new Pair(s.gauge().get(i), momentum.get(i)));
    }
    pairs.add(new Pair(s.phi().re(), s.pi().re().times(2)));
    pairs.add(new Pair(s.phi().im(), s.pi().im().times(2)));
    if (physics.axion() != null) {
      AxionTerms axion = physics.axion();
      pairs.add(new Pair(s.axion(), s.axionDot().times(1 / axion.cs2())));
    }
    if (physics.universe() instanceof SelfConsistent universe) {
      double inertia = 24 * StrictMath.pow(universe.planckMass() / (3 - universe.alpha()), 2);
      Box box = setting.box();
      pairs.add(new Pair(box.uniform(s.clock().u()), box.uniform(-inertia * s.clock().r())));
    }
    return pairs;
  }
}
