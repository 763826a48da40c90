package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImplicitSolveTest {
  private static final Lattice BOX = new Lattice(24, 4, 3, 1, 0);

  @Test
  void aFailureNamesTheStepAndTheMend() {
    try (Simulation simulation =
        Samples.random(Lattice.cube(3, 1), new Model(1, null, Samples.axion(1e-8)), 2)) {
      simulation.resume(new Bookmark(41, 0, 0));
      String message =
          assertThrows(EvolutionException.class, () -> simulation.advance(1)).getMessage();
      assertTrue(message.matches(".* step 42, .*\\|\\|K\\|\\| .*; lower dt"), message);
    }
  }

  @Test
  void fieldsThatAreNotFiniteEndItAtOnce() {
    try (Simulation simulation = Samples.random(BOX, new Model(1, null, Samples.axion(1)), 2)) {
      simulation.write(Field.E_X, 5, new double[] {Double.NaN}, 1);
      String message =
          assertThrows(EvolutionException.class, () -> simulation.advance(1)).getMessage();
      assertTrue(message.contains("step 1, where the fields are no longer finite"), message);
    }
  }

  @Test
  void aUniformAxionNeedsTwoIterates() {
    try (Simulation simulation = Samples.random(BOX, new Model(1, null, Samples.axion(1)), 1)) {
      Samples.write(simulation, Field.AXION, new double[(int) BOX.sites()]);
      Samples.write(simulation, Field.AXION_DOT, new double[(int) BOX.sites()]);
      simulation.advance(1);
      assertEquals(2, simulation.measure().get(Observable.ITERATIONS));
    }
  }

  /**
   * The bound on K is then far above what acts on E, and every other residual is tiny by chance.
   */
  @Test
  void aSteepWallFarFromTheFieldDoesNotEndItEarly() {
    for (double wall = 1; wall < 300; wall *= 1.7) {
      assertArrayEquals(
          besideWall(wall, OptionalInt.of(12)),
          besideWall(wall, OptionalInt.empty()),
          4e-16,
          "wall " + wall);
    }
  }

  /** The bound on K is about 2 here, and the weights for it would take over 70 iterates. */
  @Test
  void roughGradientsTakeFewerIteratesThanTheirBoundSuggests() {
    SplittableRandom random = new SplittableRandom(3);
    double iterates = iteratesToRotateE(alongX(_ -> 170 * random.nextGaussian()));
    assertTrue(iterates < 50, iterates + " iterates");
  }

  /** K is near its bound of 3 here, so the weights for the likely norm diverge. */
  @Test
  void smoothGradientsFallBackOnTheBound() {
    double iterates = iteratesToRotateE(alongX(x -> 8000 * Math.sin(2 * Math.PI * x / BOX.nx())));
    assertTrue(iterates < 160, iterates + " iterates");
  }

  /** With A = 0 and ȧ = 0, the step is (1 − K)⁻¹ (1 + K), a rotation of E. */
  private static double iteratesToRotateE(double[] axion) {
    try (Simulation simulation = new Simulation(BOX, new Model(1, null, new Axion(1, 0)), 0.1, 2)) {
      Samples.write(simulation, Field.AXION, axion);
      Samples.write(
          simulation, Field.E_Y, new SplittableRandom(4).doubles(BOX.sites(), -1, 1).toArray());
      double before = electricSquared(simulation);
      simulation.advance(1);
      assertEquals(1, electricSquared(simulation) / before, 2e-15);
      return simulation.measure().get(Observable.ITERATIONS);
    }
  }

  private static double electricSquared(Simulation simulation) {
    return Stream.of(Field.E_X, Field.E_Y, Field.E_Z)
        .flatMapToDouble(field -> Arrays.stream(Samples.read(simulation, field)))
        .map(value -> value * value)
        .sum();
  }

  private static double[] besideWall(double wall, OptionalInt iterations) {
    Model model = new Model(1, null, new Axion(1, 1, 0, OptionalDouble.empty(), iterations));
    try (Simulation simulation = new Simulation(BOX, model, 0.1, 1)) {
      Samples.write(simulation, Field.AXION, alongX(x -> x == 0 ? wall : x == 12 ? 1e-2 : 0));
      Samples.write(simulation, Field.E_Y, alongX(x -> Math.abs(x - 12) < 2 ? 1 : 0));
      simulation.advance(1);
      return Samples.read(simulation, Field.E_Y);
    }
  }

  private static double[] alongX(IntToDoubleFunction profile) {
    return IntStream.range(0, (int) BOX.sites())
        .map(site -> site % BOX.nx())
        .mapToDouble(profile)
        .toArray();
  }
}
