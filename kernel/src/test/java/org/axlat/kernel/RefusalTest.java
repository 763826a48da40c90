package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A call that throws changes nothing: neither what a state shows, nor how it goes on. */
class RefusalTest {
  private static final Lattice BOX = new Lattice(6, 4, 3, 1, 1);
  private static final Wave TOO_SHORT = new Wave(3, 0, 0, 1, 0.1, Background.NONE);

  private static List<Executable> refusedCalls(Simulation run, Simulation otherBox) {
    double[] values = new double[4];
    // Where the theory has the field, its potential overflows.
    Map<String, Double> huge =
        Map.of(run.theory().uniformValues().contains("axion") ? "axion" : "higgs", 1e200);
    return List.of(
        () -> run.start(TOO_SHORT),
        () -> run.start(new Vacuum(1), Map.of("inflaton", 1.0)),
        () -> run.start(new Vacuum(1), huge),
        () -> run.start(new BunchDavies(1, 2, Set.of("inflaton"), Map.of())),
        () -> run.setUniform(Map.of("inflaton", 1.0)),
        () -> run.setUniform(huge),
        () -> run.interpolateFrom(otherBox),
        () -> run.write("inflaton", 0, values, 4),
        () -> run.write(Field.E_X, BOX.sites() - 3, values, 4),
        () -> run.read("inflaton", 0, values, 4),
        () -> run.resume(new Resumption(9, Map.of())),
        () -> run.advance(-1));
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGGS_MU", "IMPLICIT_AXION", "MU_IN_RADIATION", "FRIEDMANN_AXION_WAVES"})
  void ofAnArgument(Setup setup) {
    try (Simulation run = setup.underWay(BOX, 2);
        Simulation control = setup.underWay(BOX, 1);
        Simulation otherBox = setup.empty(Lattice.cube(2, 1), 1)) {
      for (Executable call : refusedCalls(run, otherBox)) {
        RuntimeException refusal = assertThrows(RuntimeException.class, call);
        assertTrue(
            refusal instanceof IllegalArgumentException
                || refusal instanceof IndexOutOfBoundsException,
            refusal::toString);
        run.advance(1);
        control.advance(1);
        assertEquals(Bits.of(control), Bits.of(run), refusal.getMessage());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGGS_MU", "CONFORMAL_HIGGS_WAVES_AT_ORDER_4"})
  void byTheCallbackOfAThermalStart(Setup setup) {
    try (Simulation run = setup.underWay(BOX, 2)) {
      Bits before = Bits.of(run);
      IntConsumer givingUp =
          done -> {
            if (done == 2) {
              throw new UnsupportedOperationException();
            }
          };
      assertThrows(
          UnsupportedOperationException.class, () -> run.start(new Thermal(1, 0.5), givingUp));
      assertEquals(before, Bits.of(run));
    }
  }

  @Test
  void ofAStartOverFieldsThatWereAdoptedButNotYetUsed() {
    Provenance later =
        new Provenance(0, AxionField.Scheme.EXPLICIT, Optional.of(new Epoch(3, 2, 0.1)));
    try (Simulation run = Setup.FRIEDMANN_AXION_WAVES.random(BOX, 1);
        Simulation control = Setup.FRIEDMANN_AXION_WAVES.random(BOX, 1)) {
      run.adopt(later);
      control.adopt(later);
      assertThrows(IllegalArgumentException.class, () -> run.start(TOO_SHORT));
      assertEquals(Bits.of(control), Bits.of(run));
    }
  }

  @Test
  void ofAUniverseWithNegativeEnergyLeavesANewSimulationEmpty() {
    Theory theory = Theory.of(1, new AxionField(0, new Potential("a^2 - 100")), new Friedmann(4));
    try (Simulation run = new Simulation(BOX, theory, new Stepping(0.1), 1)) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> run.start(new Vacuum(1))).getMessage();
      assertTrue(message.contains("must not be negative"), message);
      assertArrayEquals(new double[theory.fields().size()][(int) BOX.sites()], Samples.fields(run));
    }
  }

  @Test
  void onlyAFailedSolveLeavesNoStateUntilTheNextStart() {
    try (Simulation run = Samples.random(BOX, new Model(1, null, Samples.axion(1e-8)), 1)) {
      assertThrows(EvolutionException.class, () -> run.advance(1));
      assertThrows(IllegalStateException.class, run::observe);
      assertThrows(IllegalArgumentException.class, () -> run.start(TOO_SHORT));
      assertThrows(IllegalStateException.class, run::resumption);
      run.start(new Wave(1, 0, 0, 1, 0.1, Background.NONE));
      assertEquals(0, run.observe().get("gauss"), 1e-14);
    }
  }
}
