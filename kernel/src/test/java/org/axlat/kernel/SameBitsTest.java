package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SameBitsTest {
  private static final String MODELS = "org.axlat.kernel.Samples#models";
  private static final Lattice BOX = new Lattice(11, 16, 15, 0.8, 2);

  private static List<Double> after(int steps, Lattice lattice, Model model, int threads) {
    try (Simulation simulation = Samples.random(lattice, model, threads)) {
      assertEquals(threads, simulation.threads());
      simulation.advance(steps);
      assertTrue(simulation.measure().isFinite());
      return Samples.everything(simulation);
    }
  }

  @ParameterizedTest
  @MethodSource(MODELS)
  void forAnyNumberOfThreads(Model model) {
    List<Double> expected = after(5, BOX, model, 1);
    for (int threads : new int[] {2, 3, 16, 64}) {
      assertEquals(expected, after(5, BOX, model, threads), threads + " threads");
    }
  }

  @ParameterizedTest
  @MethodSource(MODELS)
  void withOneRowPerThread(Model model) {
    Lattice smallest = new Lattice(2, 2, 2, 1, -1);
    assertEquals(after(5, smallest, model, 1), after(5, smallest, model, 4));
  }

  @ParameterizedTest
  @MethodSource(MODELS)
  void howeverOftenTheRunIsMeasuredOrRestarted(Model model) {
    try (Simulation first = Samples.random(BOX, model, 2);
        Simulation second = new Simulation(BOX, model, first.dt(), 3)) {
      first.advance(1);
      first.measure();
      first.advance(2);
      for (Field field : model.fields()) {
        Samples.write(second, field, Samples.read(first, field));
      }
      second.resume(first.bookmark());
      assertEquals(first.measure(), second.measure());
      second.advance(2);
      assertEquals(after(5, BOX, model, 1), Samples.everything(second));
    }
  }

  /** The child is cold and this JVM is warm, so this also compares the interpreter with the JIT. */
  @ParameterizedTest
  @ValueSource(strings = {"-XX:MaxVectorSize=16", "-XX:MaxVectorSize=32", ChildJvm.UNCHECKED})
  void atAnyVectorWidthAndWithoutBoundsChecks(String flag) throws Exception {
    assertEquals(fingerprint(), ChildJvm.output(flag, SameBitsTest.class.getName()));
  }

  @Test
  void onVectorsAndNotOnAFallback() {
    assertEquals("", Machine.slowPathReason().orElse(""));
  }

  private static String fingerprint() {
    Lattice lattice = new Lattice(19, 4, 3, 0.8, 2);
    return Samples.models().stream()
        .map(model -> after(3, lattice, model, 2).hashCode())
        .toList()
        .toString();
  }

  public static void main(String[] args) {
    System.out.println(fingerprint());
  }
}
