package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Small fluctuations keep their digits on fields of 1e5 and more. */
class LargeBackgroundTest {
  private static final Lattice BOX = new Lattice(6, 4, 4, 1, 0);
  private static final double LARGE = 1e5;

  /** The fluctuations have so few bits that their sum with the mean is exact. */
  private static void put(Simulation run, Field field, double size, double mean) {
    SplittableRandom random = new SplittableRandom(field.name().hashCode());
    DoubleStream draws = random.ints(BOX.sites(), -1024, 1024).asDoubleStream();
    Samples.write(run, field, draws.map(draw -> mean + size * draw / 1024).toArray());
  }

  private static void assertSameSpectrum(Simulation plain, Simulation lifted, String name) {
    List<Double> expected = plain.shells().get(name);
    List<Double> actual = lifted.shells().get(name);
    for (int shell = 0; shell < expected.size(); shell++) {
      assertEquals(expected.get(shell), actual.get(shell), 1e-10 * expected.get(shell), name);
    }
  }

  /** A speed of 1e5 moves the axion far more in half a step than it fluctuates. */
  @ParameterizedTest
  @EnumSource(names = {"IMPLICIT_AXION", "EXPLICIT_AXION", "FRIEDMANN_AXION_WAVES"})
  void theAxionsVarianceAndSpectrum(Setup setup) {
    try (Simulation plain = setup.empty(BOX, 1);
        Simulation lifted = setup.empty(BOX, 2)) {
      for (Field field : List.of(Field.AXION, Field.AXION_DOT)) {
        put(plain, field, 1, 0);
        put(lifted, field, 1, LARGE);
      }
      Reading expected = plain.observe();
      Reading actual = lifted.observe();
      assertEquals(1, actual.get("axion_variance") / expected.get("axion_variance"), 1e-11);
      assertEquals(
          expected.get("axion_mean") + LARGE * (1 + Setup.DT / 2), actual.get("axion_mean"), 1e-10);
      assertSameSpectrum(plain, lifted, "axion");
    }
  }

  @Test
  void theAxionsVarianceIsExactUnderAMeanOf1e12() {
    try (Simulation run = Setup.IMPLICIT_AXION.empty(Lattice.cube(4, 1), 2)) {
      Samples.write(
          run, Field.AXION, IntStream.range(0, 64).mapToDouble(site -> 1e12 + site % 2).toArray());
      assertEquals(0.25, run.measure().get(Observable.AXION_VARIANCE));
      assertEquals(1e12 + 0.5, run.measure().get(Observable.AXION_MEAN));
    }
  }

  @Test
  void theSpectrumOfPhi() {
    try (Simulation plain = Setup.HIGGS.empty(BOX, 1);
        Simulation lifted = Setup.HIGGS.empty(BOX, 2)) {
      for (Field field : List.of(Field.PHI_RE, Field.PHI_IM)) {
        put(plain, field, 1.0 / 1024, 0);
        put(lifted, field, 1.0 / 1024, LARGE);
      }
      assertSameSpectrum(plain, lifted, "phi2");
    }
  }

  /** The measure must neither drown in the background nor be blind under it. */
  @Test
  void theGaussMeasureOfAnInflaton() {
    double planckMass = 1.6 * LARGE;
    Theory theory =
        Theory.of(
            1, new AxionField(13 / planckMass, Potential.quadratic(1)), new Friedmann(planckMass));
    Map<String, Double> inflaton = Map.of("axion", 2.2 * LARGE, "axion_dot", -1.4 * LARGE);
    try (Simulation run = new Simulation(BOX, theory, new Stepping(0.005), 1)) {
      run.start(new BunchDavies(1, 30, Set.of("gauge", "axion"), inflaton));
      run.advance(10);
      assertEquals(0, run.observe().get("gauss"), 1e-13);
      double[] electric = Samples.read(run, Field.E_X);
      electric[5] += 1e-9;
      Samples.write(run, Field.E_X, electric);
      assertTrue(run.observe().get("gauss") > 1e-10);
    }
  }
}
