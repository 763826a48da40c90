package org.axlat.kernel.internal.starts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.BunchDavies;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.Ingredient;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Reading;
import org.axlat.kernel.Samples;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BunchDaviesStartTest {
  private static final Lattice BOX = new Lattice(12, 10, 9, 0.5, 0);
  private static final double ALL = Double.POSITIVE_INFINITY;
  private static final AxionField AXION =
      new AxionField(
          1e-3, 1, Potential.quadratic(0.4), AxionField.Scheme.EXPLICIT, OptionalInt.empty());
  private static final ChargedScalar HIGGS = new ChargedScalar(Potential.quartic(0.3, 0));

  /** So short that the stored momenta are those of time 0. */
  private static final Stepping INSTANT = new Stepping(1e-14);

  private static Simulation started(
      Lattice lattice, Theory theory, double cutoff, Map<String, Double> uniform) {
    Simulation simulation = new Simulation(lattice, theory, INSTANT, 1);
    simulation.start(new BunchDavies(3, cutoff, Set.copyOf(theory.fluctuating()), uniform));
    return simulation;
  }

  @Test
  void eachModeHoldsHalfAQuantum() {
    Lattice large = new Lattice(24, 30, 27, 0.7, 0);
    try (Simulation simulation = started(large, Theory.of(0.7, AXION), ALL, Map.of())) {
      Reading row = simulation.observe();
      double scatter = 4 * Math.sqrt(2.0 / large.sites());
      double photons = Fixtures.modeSum(large, k2 -> Math.sqrt(k2) / 2);
      double axions = Fixtures.modeSum(large, k2 -> Math.sqrt(k2 + 0.16) / 4);
      assertEquals(1, row.get("energy_electric") / photons, scatter);
      assertEquals(1, row.get("energy_magnetic") / photons, scatter);
      assertEquals(1, row.get("energy_axion_kinetic") / axions, scatter);
    }
  }

  /** The fields differ only as the lattice's frequencies do, at order dx². */
  @ParameterizedTest
  @ValueSource(strings = {"A_x", "A_z", "E_y", "axion", "axion_dot"})
  void aFinerLatticeHasTheSameLongWaves(String field) {
    double coarse = differenceToTwiceTheSites(8, field);
    double fine = differenceToTwiceTheSites(16, field);
    assertTrue(coarse < 0.05, "difference " + coarse);
    assertEquals(4, coarse / fine, 0.3);
  }

  private static double differenceToTwiceTheSites(int n, String field) {
    Theory theory = Theory.of(0.7, AXION);
    try (Simulation coarse = started(Lattice.cube(n, 2 * Math.PI / n), theory, 2, Map.of());
        Simulation fine = started(Lattice.cube(2 * n, Math.PI / n), theory, 2, Map.of())) {
      double[] drawn = Samples.read(fine, field);
      fine.interpolateFrom(coarse);
      double[] difference = Samples.read(fine, field);
      Arrays.setAll(difference, site -> difference[site] - drawn[site]);
      return Math.sqrt(Fixtures.dot(difference, difference) / Fixtures.dot(drawn, drawn));
    }
  }

  @Test
  void aFieldsDrawDoesNotDependOnTheOthers() {
    try (Simulation all = started(BOX, Theory.of(0.7, HIGGS, AXION), ALL, Map.of());
        Simulation one = new Simulation(BOX, Theory.of(0.7, AXION), INSTANT, 1)) {
      one.start(new BunchDavies(3, ALL, Set.of("axion"), Map.of()));
      assertArrayEquals(Samples.read(all, "axion"), Samples.read(one, "axion"));
      assertArrayEquals(new double[(int) BOX.sites()], Samples.read(one, "A_x"), 0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void scalarsGainTheHubbleRateOfTheBackgroundAndPhotonsDoNot(boolean selfConsistent) {
    Map<String, Double> uniform = Map.of("axion", 5.0, "axion_dot", -2.0);
    double hubble = Math.sqrt((0.16 * 25 / 2 + 2) / (3 * 1.5 * 1.5));
    Ingredient expansion = selfConsistent ? new Friedmann(1.5) : new FixedExpansion(0, hubble, 1);
    try (Simulation flat = started(BOX, Theory.of(1e-20, HIGGS, AXION), ALL, uniform);
        Simulation expanding =
            started(BOX, Theory.of(1e-20, HIGGS, AXION, expansion), ALL, uniform)) {
      Map.of("axion", "axion_dot", "phi_re", "pi_re", "phi_im", "pi_im")
          .forEach(
              (field, rate) -> {
                double[] values = Samples.read(flat, field);
                double[] expected = Samples.read(flat, rate);
                double mean = uniform.getOrDefault(field, 0.0);
                Arrays.setAll(expected, i -> expected[i] - hubble * (values[i] - mean));
                assertArrayEquals(expected, Samples.read(expanding, rate), 1e-12, rate);
              });
      assertArrayEquals(Samples.read(flat, "E_x"), Samples.read(expanding, "E_x"), 1e-17);
    }
  }

  @Test
  void aLargeBackgroundCostsTheFluctuationsNoMoreThanItsRounding() {
    Theory theory = Theory.of(1, AXION, new FixedExpansion(-1, 0.7, 0));
    try (Simulation small = started(BOX, theory, ALL, Map.of());
        Simulation large =
            started(BOX, theory, ALL, Map.of("axion", 226618.7, "axion_dot", -136506.7))) {
      double variance = small.observe().get("axion_variance");
      assertEquals(1, large.observe().get("axion_variance") / variance, 1e-11);
      assertEquals(0, large.observe().get("gauss"), 1e-14);
      double shells = large.shells().get("axion").stream().mapToDouble(value -> value).sum();
      assertEquals(1, shells / large.observe().get("axion_variance"), 1e-13);
    }
  }

  /** Were π left real under a fluctuating phase, its charge would give E 1e10 times this energy. */
  @Test
  void aRollingChargedInflatonMakesNoSpuriousElectricField() {
    Theory theory = Theory.of(1, HIGGS, new FixedExpansion(-1, 0.7, 0));
    try (Simulation simulation = new Simulation(BOX, theory, INSTANT, 1)) {
      simulation.start(
          new BunchDavies(3, ALL, Set.of("higgs"), Map.of("higgs", 1e4, "higgs_dot", -5e3)));
      Reading row = simulation.observe();
      double quarterQuanta = Fixtures.modeSum(BOX, k2 -> Math.sqrt(k2 + 2e8) / 4);
      assertEquals(1, row.get("energy_electric") / quarterQuanta, 4 * Math.sqrt(2.0 / BOX.sites()));
      assertEquals(0, row.get("gauss"), 1e-14);
    }
  }
}
