package org.axlat.verification;

import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.State;
import org.axlat.verification.state.StateChecks;
import org.axlat.verification.step.MeasurementChecks;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Theories;
import org.axlat.verification.trial.Trajectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each check notices a kernel, or a formula, that is wrong in one thing. */
class ChecksCanFailTest {
  static Stream<Fault> faults() {
    return Stream.concat(FaultsInThePapersStep.all(), FaultsBeyondThePaper.all());
  }

  @ParameterizedTest
  @MethodSource("faults")
  @Execution(ExecutionMode.CONCURRENT)
  void exactlyTheExpectedChecksNotice(Fault fault) {
    assertEquals(
        fault.noticedBy(), names(fault.checks().get().stream().filter(check -> !check.passed())));
  }

  @Test
  void everyCheckOfTheSuiteHasAFault() {
    Set<String> untried =
        names(Stream.of(Topic.values()).flatMap(topic -> SuiteTest.checksOf(topic).stream()));
    faults().forEach(fault -> untried.removeAll(fault.noticedBy()));
    assertEquals(Set.of(), untried);
  }

  @Test
  void printedGaussLawIsNotKeptByTheStep() {
    Case setting = new Case(Cases.WITH_FLUX, Theories.HIGGS_AXION);
    Equations printed =
        setting.withPhysics(Theories.withCouplingTimes(0.5, setting.physics())).equations();
    State start = RandomStates.ontoGauss(printed, RandomStates.unconstrained(setting));
    assertTrue(printed.gaussLaw().residual(start).largest() < 1e-14);
    assertTrue(
        printed.gaussLaw().residual(Kernel.SIMD.evolve(setting, start, 20)).largest() > 1e-2);
  }

  @Test
  void wrongObservableIsNamed() {
    Kernel kernel = FaultyKernels.scalingColumn("axion_variance", Fault.SLIGHTLY);
    Trajectory path = Trajectory.of(kernel, new Case(Cases.WITH_FLUX, Theories.HIGGS_AXION));
    assertEquals(
        List.of("axion_variance"),
        MeasurementChecks.run(kernel, path).stream()
            .filter(c -> !c.passed())
            .map(Check::detail)
            .toList());
  }

  @Test
  void termsThatOverflowOrVanishProveNothing() {
    assertFalse(StateChecks.GAUSS.on("", 1, Double.POSITIVE_INFINITY).passed());
    assertFalse(Claim.effect("", "").onEffect("", Double.POSITIVE_INFINITY, 0).passed());
    assertFalse(Claim.effect("", "").onEffect("", 0, 0).passed());
    assertFalse(Claim.order("", "").onHalving("", 2, 0, 0).passed());
  }

  private static Set<String> names(Stream<Check> checks) {
    return checks.map(check -> check.claim().name()).collect(toCollection(TreeSet::new));
  }
}
