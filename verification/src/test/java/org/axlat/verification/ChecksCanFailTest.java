package org.axlat.verification;

import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.axlat.kernel.Axion;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Derived;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Field;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Model;
import org.axlat.kernel.Observable;
import org.axlat.verification.answers.ConvergenceChecks;
import org.axlat.verification.answers.KnownAnswerChecks;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.paper.ChernSimonsChecks;
import org.axlat.verification.paper.Misprints;
import org.axlat.verification.paper.Survey;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.reference.State;
import org.axlat.verification.state.StateChecks;
import org.axlat.verification.step.ImplicitSolveChecks;
import org.axlat.verification.step.StepChecks;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Trajectory;
import org.junit.jupiter.api.Test;

/** Each kind of check notices a kernel, or a formula, that is wrong in one thing. */
class ChecksCanFailTest {
  private static final Case AXION = new Case(Case.WITH_FLUX, Case.HIGGS_AXION);
  private static final Case MU = new Case(Case.WITH_FLUX, Case.HIGGS_MU);
  private static final double SLIGHTLY = 1 + 1e-8;

  @Test
  void printedEighthInGaussLaw() {
    // A state that obeys the law with 1/8 is one that obeys ours with half the coupling.
    Equations printed = scaleTimes(2, AXION).equations();
    Kernel kernel = Faults.starting((_, s) -> RandomStates.ontoGauss(printed, s));
    assertEquals(Set.of("gauss"), failed(kernel, Topic.IDENTITIES, AXION));

    State start = RandomStates.ontoGauss(printed, RandomStates.unconstrained(AXION));
    assertTrue(printed.gaussResidual(start).largest() < 1e-14);
    assertTrue(printed.gaussResidual(Kernel.SIMD.evolve(AXION, start, 20)).largest() > 1e-2);
  }

  @Test
  void printedSignOfTheTwist() {
    Flux twist = Flux.twisted(MU.lattice());
    Flux printed = new Flux(twist.field().times(-1), twist.background());
    assertEquals(
        Set.of("cs3-boundary", "cs3-is-n-cs", "twisted-field", "twisted-step"),
        failed(ChernSimonsChecks.twisted(Trajectory.of(Kernel.SIMD, MU), printed)));
  }

  @Test
  void flippedSignInK() {
    for (Derived component : List.of(Derived.K_0, Derived.K_X, Derived.K_Y, Derived.K_Z)) {
      Kernel kernel = Faults.reading(k -> k.times(-1), component);
      assertEquals(Set.of("q-is-div-k", "field-k"), failed(kernel, Topic.IDENTITIES, MU));
    }
  }

  @Test
  void shiftedAverage() {
    assertEquals(
        Set.of("bianchi-div-b4", "bianchi-faraday-b4", "bianchi-faraday-e4", "field-b"),
        failed(Faults.reading(b -> b.up(Box.X), Derived.B4_Y), Topic.IDENTITIES, MU));
    assertEquals(
        Set.of("bianchi-div-b8", "field-b"),
        failed(Faults.reading(b -> b.down(Box.X), Derived.B8_X), Topic.IDENTITIES, MU));
    assertEquals(
        Set.of("bianchi-faraday-b4", "bianchi-faraday-e4", "field-e2"),
        failed(Faults.reading(e -> e.up(Box.Z), Derived.E2_Z), Topic.IDENTITIES, MU));
  }

  @Test
  void shiftedCurl() {
    assertEquals(
        Set.of("bianchi-div-b", "bianchi-faraday", "field-b"),
        failed(Faults.reading(b -> b.down(Box.Y), Derived.B_X), Topic.IDENTITIES, MU));
  }

  @Test
  void strayFlux() {
    assertEquals(
        Set.of("total-flux", "bianchi-faraday", "field-b"),
        failed(Faults.reading(b -> b.plus(1e-9), Derived.B_Z), Topic.IDENTITIES, MU));
  }

  @Test
  void oneNaN() {
    Kernel kernel = Faults.reading(q -> withValue(q, 100, Double.NaN), Derived.Q);
    assertEquals(Set.of("q-is-div-k", "field-q"), failed(kernel, Topic.IDENTITIES, MU));
    assertEquals(
        Set.of("cs2-boundary", "cs2-is-n-cs", "cs2-minus-cs1", "anomaly"),
        failed(kernel, Topic.CHERN_SIMONS, MU));
  }

  @Test
  void termsThatOverflowProveNothing() {
    assertFalse(StateChecks.GAUSS.on("", 1, Double.POSITIVE_INFINITY).passed());
    assertFalse(Claim.effect("", "").onEffect("", Double.POSITIVE_INFINITY, 0).passed());
    assertFalse(Claim.effect("", "").onEffect("", 0, 0).passed());
    assertFalse(Claim.secondOrder("", "").onHalving("", 0, 0).passed());
  }

  @Test
  void dampingBreaksTheSymmetries() {
    Kernel kernel =
        Faults.starting(
            (_, s) ->
                s.withGauge(s.gauge().times(SLIGHTLY))
                    .with(Field.AXION, s.axion().times(SLIGHTLY)));
    assertEquals(
        Set.of("gauge-covariance", "axion-shift", "time-reversal"),
        failed(kernel, Topic.SYMMETRIES, AXION));
  }

  @Test
  void wrongAverageInTheFirstChernSimonsNumber() {
    Kernel kernel = Faults.reading(b -> b.times(SLIGHTLY), Derived.B4_X);
    assertEquals(Set.of("cs1-boundary", "cs2-minus-cs1"), failed(kernel, Topic.CHERN_SIMONS, MU));
  }

  @Test
  void wrongAxionCoupling() {
    Kernel kernel = Faults.withSetting(setting -> scaleTimes(SLIGHTLY, setting));
    assertEquals(
        Set.of("step", "observables", "action-a", "action-a0", "action-axion"),
        failed(StepChecks.run(Trajectory.of(kernel, AXION))));
  }

  @Test
  void wrongHiggsMass() {
    Model heavier = new Model(Case.HIGGS.e2(), new Higgs(0.3 + 1e-8, 0.4), Case.HIGGS.coupling());
    Kernel kernel = Faults.withSetting(setting -> new Case(setting.lattice(), heavier));
    assertEquals(
        Set.of("step", "observables", "action-phi"),
        failed(StepChecks.run(Trajectory.of(kernel, new Case(Case.PLAIN, Case.HIGGS)))));
  }

  @Test
  void threadsThatChangeABit() {
    Kernel kernel =
        Faults.starting(
            (setting, s) ->
                setting.threads() == 1 ? s : s.withGauge(s.gauge().times(Math.nextUp(1.0))));
    assertEquals(Set.of("threads"), failed(StepChecks.inLargeBox(kernel, Case.MAXWELL)));
  }

  @Test
  void wrongObservable() {
    Kernel kernel =
        Faults.measuring(
            measured -> {
              Map<Observable, Double> values = new EnumMap<>(measured.values());
              values.merge(Observable.AXION_VARIANCE, SLIGHTLY, (a, b) -> a * b);
              return new Measurement(measured.step(), measured.time(), values);
            });
    List<Check> failures =
        StepChecks.run(Trajectory.of(kernel, AXION)).stream().filter(c -> !c.passed()).toList();
    assertEquals(List.of("axion_variance"), failures.stream().map(Check::detail).toList());
  }

  @Test
  void solveThatStopsAfterTwoIterates() {
    Kernel kernel = Faults.withSetting(setting -> setting.withIterations(2));
    assertEquals(
        Set.of("gauss-long-run", "gauss-strong", "step-strong", "step-truncated"),
        failed(ImplicitSolveChecks.run(kernel, new Case(Case.PLAIN, Case.AXION))));
  }

  @Test
  void oppositeVerdictsInTheSurvey() {
    List<Survey.Candidate> opposite =
        Survey.CANDIDATES.stream()
            .map(c -> new Survey.Candidate(c.name(), c.density(), !c.force(), !c.explicit()))
            .toList();
    assertEquals(2 * opposite.size(), failed(Survey.run(opposite)).size());
  }

  @Test
  void wrongChemicalPotential() {
    Kernel kernel = Faults.starting((_, s) -> s.withMu(s.mu() * SLIGHTLY));
    assertEquals(
        Set.of("dispersion", "growth-rate", "growth-threshold", "anomaly-oscillation"),
        failed(KnownAnswerChecks.run(kernel)));
  }

  @Test
  void wrongTemperature() {
    Kernel kernel =
        Faults.withSetting(setting -> setting.withCoupling(new ChemicalPotential(-12, 0.4001)));
    assertTrue(failed(kernel, Topic.CHERN_SIMONS, MU).contains("anomaly"));
  }

  @Test
  void errorsOfFirstOrder() {
    Kernel hasty = Faults.withSetting(setting -> setting.withDt(setting.dt() * (1 + setting.dt())));
    assertEquals(Set.of("order-dt", "order-dt-q"), failed(ConvergenceChecks.inTime(hasty)));
    Kernel oneIterate = Faults.withSetting(c -> c.model().hasAxion() ? c.withIterations(1) : c);
    assertEquals(Set.of("order-dt-energy"), failed(ConvergenceChecks.inTime(oneIterate)));
    Kernel displaced = Faults.reading(f -> f.up(Box.X), Field.A_Z, Derived.Q);
    assertEquals(Set.of("order-dx", "order-dx-q"), failed(ConvergenceChecks.inSpace(displaced)));
  }

  @Test
  void stepThatBreaksOff() {
    Kernel kernel =
        (_, _) -> {
          throw new EvolutionException("no convergence");
        };
    assertEquals(Set.of("completes"), failed(kernel, Topic.STEP, AXION));
  }

  @Test
  void kernelThatFollowsTheMisprints() {
    Kernel doubled = Faults.reading(b -> b.times(2), Derived.B4_X, Derived.B4_Y, Derived.B4_Z);
    assertTrue(failed(Misprints.run(doubled)).contains("misprint-centred-curl"));
  }

  private static Scalar withValue(Scalar field, int site, double value) {
    return field.box().field(n -> n == site ? value : field.at(n));
  }

  private static Case scaleTimes(double factor, Case setting) {
    Axion a = (Axion) setting.model().coupling();
    return setting.withCoupling(
        new Axion(factor * a.scale(), a.cs2(), a.mass(), a.decayConstant(), a.iterations()));
  }

  private static Set<String> failed(Kernel kernel, Topic topic, Case setting) {
    return failed(new Suite(kernel, List.of(setting)).check(topic));
  }

  private static Set<String> failed(List<Check> checks) {
    return checks.stream()
        .filter(check -> !check.passed())
        .map(check -> check.claim().name())
        .collect(toCollection(TreeSet::new));
  }
}
