package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.parallel.ThreadRanks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SameBitsTest {
  /** It has a flux, padded rows of two vectors, and two tiles. */
  private static final Lattice BOX = new Lattice(11, 13, 3, 0.8, 2);

  private static final int STEPS = 5;
  private static final Map<Setup, Bits> ON_ONE_THREAD = new HashMap<>();

  private static Bits expected(Setup setup) {
    return ON_ONE_THREAD.computeIfAbsent(setup, _ -> after(STEPS, BOX, setup, 1));
  }

  private static Bits after(int steps, Lattice lattice, Setup setup, int threads) {
    try (Simulation simulation = setup.random(lattice, threads)) {
      assertEquals(threads, simulation.threads());
      simulation.advance(steps);
      return Bits.of(simulation);
    }
  }

  @ParameterizedTest
  @EnumSource
  void forAnyNumberOfThreads(Setup setup) {
    for (int threads : new int[] {2, 13}) {
      assertEquals(expected(setup), after(STEPS, BOX, setup, threads), threads + " threads");
    }
  }

  @ParameterizedTest
  @EnumSource
  void withOneRowPerThread(Setup setup) {
    Lattice smallest = new Lattice(2, 2, 2, 1, -1);
    assertEquals(after(3, smallest, setup, 1), after(3, smallest, setup, 4));
  }

  /** One block of this lattice has rows and planes inside the widest rim; these many have none. */
  @ParameterizedTest
  @EnumSource(names = {"MAXWELL", "HIGGS_MU", "EXPLICIT_AXION", "FRIEDMANN_AXION_WAVES"})
  void insideABlockAndOnItsRim(Setup setup) {
    Lattice large = new Lattice(3, 27, 24, 0.8, 1);
    assertEquals(after(4, large, setup, 1), after(4, large, setup, 36));
  }

  @ParameterizedTest
  @EnumSource
  void onRanks(Setup setup) {
    Bits expected = expected(setup);
    ThreadRanks.run(
        6,
        ranks -> {
          Cluster cluster = new Cluster(ranks);
          try (Simulation simulation = setup.empty(BOX, 1 + ranks.rank() % 2, cluster)) {
            Samples.scramble(simulation, 7).observeAndStep();
            simulation.advance(STEPS - 1);
            assertEquals(expected, Bits.of(simulation, cluster));
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void howeverTheStepsAreSplitAndWhateverIsReadBetween(Setup setup) {
    try (Simulation simulation = setup.random(BOX, 1)) {
      simulation.advance(1);
      simulation.shells();
      simulation.advance(2);
      simulation.stepLimits();
      simulation.advance(0);
      simulation.epoch();
      simulation.advance(1);
      Samples.read(simulation, Derived.Q);
      simulation.advance(1);
      assertEquals(expected(setup), Bits.of(simulation));
    }
  }

  @ParameterizedTest
  @EnumSource
  void whenARowSharesItsPassWithTheStep(Setup setup) {
    try (Simulation fused = setup.random(BOX, 1);
        Simulation apart = setup.random(BOX, 1)) {
      for (int step = 0; step < STEPS; step++) {
        assertEquals(apart.observe(), fused.observeAndStep());
        apart.advance(1);
      }
      assertEquals(expected(setup), Bits.of(fused));
      assertEquals(expected(setup), Bits.of(apart));
    }
  }

  /** The second simulation has a past of its own, which must leave no trace. */
  @ParameterizedTest
  @EnumSource
  void afterARestart(Setup setup) {
    try (Simulation first = setup.underWay(BOX, 1);
        Simulation second = Samples.scramble(setup.empty(BOX, 2), 8)) {
      second.advance(1);
      Samples.copy(first, second).resume(first.resumption());
      assertEquals(first.observe(), second.observe());
      second.advance(STEPS - first.step());
      assertEquals(expected(setup), Bits.of(second));
    }
  }

  @ParameterizedTest
  @MethodSource("org.axlat.kernel.Samples#models")
  void afterARestartFromABookmark(Model model) {
    Lattice small = new Lattice(5, 3, 2, 0.8, 1);
    try (Simulation first = Samples.random(small, model, 1);
        Simulation second = new Simulation(small, model, first.dt(), 1)) {
      first.advance(2);
      Samples.copy(first, second).resume(first.bookmark());
      first.advance(1);
      second.advance(1);
      assertEquals(Bits.of(first), Bits.of(second));
    }
  }

  @Test
  void whetherOrNotThereAreWaves() {
    Setup setup = Setup.FRIEDMANN_AXION_WAVES;
    List<Ingredient> others = new ArrayList<>(setup.theory.ingredients());
    others.removeIf(GravitationalWaves.class::isInstance);
    Theory theory = Theory.of(setup.theory.e2(), others);
    try (Simulation simulation = new Simulation(BOX, theory, new Stepping(Setup.DT), 1)) {
      Samples.scramble(simulation, 7).advance(STEPS);
      Bits without = Bits.of(simulation);
      assertEquals(expected(setup).row(), without.row());
      assertTrue(expected(setup).fields().entrySet().containsAll(without.fields().entrySet()));
    }
  }

  /**
   * The child is cold, has other tiles, and takes the JDK's sine from other code, as another
   * processor would. {@link AllocationTest} compares one that is warm and has no bounds checks.
   */
  @Test
  void onNarrowVectorsAndWithAnotherSine() throws Exception {
    assertEquals(
        fingerprint(),
        ChildJvm.output(
            "-XX:MaxVectorSize=16",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-UseLibmIntrinsic",
            SameBitsTest.class.getName()));
  }

  @Test
  void onVectorsAndNotOnAFallback() {
    assertEquals("", Machine.slowPathReason().orElse(""));
  }

  private static String fingerprint() {
    List<String> lines = new ArrayList<>();
    for (Setup setup : Setup.values()) {
      lines.add(after(2, new Lattice(19, 3, 2, 0.8, 2), setup, 1).toString());
    }
    try (Simulation simulation = Setup.HIGGS.empty(new Lattice(48, 3, 2, 0.8, 2), 1)) {
      simulation.start(new Vacuum(1));
      lines.add(Bits.of(simulation) + " " + simulation.shells());
      simulation.start(new Wave(7, 1, 0, 1, 0.3, Background.NONE));
      lines.add(Bits.of(simulation).toString());
    }
    return String.join("\n", lines);
  }

  public static void main(String[] args) {
    System.out.println(fingerprint());
  }
}
