package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.axlat.kernel.AxionField.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** adopt and setUniform keep the physical state, which a row shows with all fields at one time. */
class GoingOnTest {
  private static final Lattice BOX = new Lattice(6, 4, 3, 1, 1);

  private static Simulation lawful(Setup setup) {
    Simulation run = setup.random(BOX, 1);
    run.projectOntoGaussLaw();
    run.advance(2);
    return run;
  }

  private static Provenance provenanceOf(Simulation run) {
    Scheme scheme = run.theory().isImplicit() ? Scheme.IMPLICIT : Scheme.EXPLICIT;
    return new Provenance(run.dt(), scheme, Optional.of(run.epoch()));
  }

  private static void assertSame(Reading expected, Reading actual, Predicate<String> columns) {
    assertEquals(0, actual.step());
    assertEquals(expected.time(), actual.time());
    expected.values().keySet().stream()
        .filter(columns)
        .forEach(name -> assertEquals(expected.get(name), actual.get(name), 1e-12, name));
  }

  /** The others count from step 0. */
  private static boolean isOfTheState(String column) {
    return !Set.of("n_cs", "iterations", "balance").contains(column);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*(MU|TRUNCATED).*")
  void anotherDtKeepsTheRowAndTheSpectra(Setup setup) {
    try (Simulation old = lawful(setup);
        Simulation run = new Simulation(BOX, setup.theory, new Stepping(0.03, setup.order), 2)) {
      Samples.copy(old, run).adopt(provenanceOf(old));
      assertSame(old.observe(), run.observe(), GoingOnTest::isOfTheState);
      ShellTable before = old.shells();
      run.shells()
          .columns()
          .forEach(
              (name, column) -> assertEquals(before.get(name).get(1), column.get(1), 1e-12, name));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGGS", "IMPLICIT_AXION", "FRIEDMANN_AXION_WAVES"})
  void theSameDtAndSchemeChangeNoBitOfTheFields(Setup setup) {
    try (Simulation old = setup.underWay(BOX, 1);
        Simulation run = setup.empty(BOX, 1)) {
      Samples.copy(old, run).adopt(provenanceOf(old));
      assertArrayEquals(Samples.fields(old), Samples.fields(run));
    }
  }

  @Test
  void theOtherSchemeKeepsTheRowBothWays() {
    AxionField axion = Setup.IMPLICIT_AXION.theory.find(AxionField.class).orElseThrow();
    Theory explicit =
        Theory.of(
            1.2,
            new AxionField(
                axion.coupling(),
                axion.cs2(),
                axion.potential(),
                Scheme.EXPLICIT,
                OptionalInt.empty()));
    try (Simulation old = lawful(Setup.IMPLICIT_AXION);
        Simulation run = new Simulation(BOX, explicit, old.stepping(), 1);
        Simulation back = Setup.IMPLICIT_AXION.empty(BOX, 1)) {
      Samples.copy(old, run).adopt(provenanceOf(old));
      assertSame(old.observe(), run.observe(), GoingOnTest::isOfTheState);
      Samples.copy(run, back).adopt(provenanceOf(run));
      assertArrayEquals(Samples.read(old, Field.E_X), Samples.read(back, Field.E_X), 1e-14);
    }
  }

  @ParameterizedTest
  @EnumSource
  void fieldsAtOneTimeAreThoseOfTheFirstRow(Setup setup) {
    try (Simulation run = setup.random(BOX, 1)) {
      double electric =
          Stream.of(Field.E_X, Field.E_Y, Field.E_Z)
              .flatMapToDouble(field -> Arrays.stream(Samples.read(run, field)))
              .map(e -> e * e / (2 * setup.theory.e2() * (double) BOX.sites()))
              .sum();
      run.adopt(Provenance.SYNCHRONOUS);
      // Four iterates leave that much of the solve undone.
      double tolerance = setup == Setup.TRUNCATED_AXION_HIGGS ? 1e-8 : 1e-14;
      assertEquals(electric, run.observe().get("energy_electric"), tolerance);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"IMPLICIT_AXION", "EXPLICIT_AXION", "FRIEDMANN_AXION_WAVES"})
  void aUniformAxionHasItsValueNowAndLeavesTheRest(Setup setup) {
    try (Simulation run = setup.underWay(BOX, 2)) {
      Reading before = run.observe();
      run.setUniform(Map.of("axion", 3.0, "axion_dot", 0.5));
      Reading after = run.observe();
      Set<String> kept = Set.of("energy_electric", "energy_magnetic", "scale_factor", "hubble");
      assertSame(before, after, kept::contains);
      assertEquals(3, after.get("axion_mean"), 1e-14);
      assertEquals(0, after.get("axion_variance"));
      assertTrue(Arrays.stream(Samples.read(run, Field.AXION_DOT)).allMatch(rate -> rate == 0.5));
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "(IMPLICIT|TRUNCATED).*")
  void aStepBackUndoesAStep(Setup setup) {
    try (Simulation run = setup.underWay(BOX, 1)) {
      Reading before = run.observe();
      run.advance(1);
      run.stepBack();
      Reading after = run.observe();
      assertEquals(before.step(), after.step());
      before.values().forEach((name, value) -> assertEquals(value, after.get(name), 1e-12, name));
    }
  }
}
