package org.axlat.kernel.internal.starts;

import static org.axlat.kernel.Observable.ENERGY_ELECTRIC;
import static org.axlat.kernel.Observable.ENERGY_HIGGS_GRADIENT;
import static org.axlat.kernel.Observable.ENERGY_HIGGS_KINETIC;
import static org.axlat.kernel.Observable.ENERGY_HIGGS_POTENTIAL;
import static org.axlat.kernel.Observable.ENERGY_MAGNETIC;
import static org.axlat.kernel.Observable.PHI2;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.axlat.kernel.Background;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Field;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Model;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Samples;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.ThermalReport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class ThermalStartTest {
  static final Lattice BOX = new Lattice(16, 8, 7, 0.8, 0);
  static final double T = 1.3;
  private static final double T_PER_SITE = T * BOX.sites() / BOX.volume();
  static final double DT = 0.04;
  static final int SAMPLES = 24;

  /** So strongly coupled that a wrong measure on the Gauss surface would show. */
  private static final Higgs STRONG = new Higgs(-0.5, 0.5);

  record Sample(ThermalReport report, Measurement atStart, Measurement later) {}

  private static List<Sample> interacting;

  @BeforeAll
  static void sampleWithFlux() {
    Lattice lattice = new Lattice(BOX.nx(), BOX.ny(), BOX.nz(), BOX.dx(), 2);
    interacting = sample(lattice, new Model(2, STRONG, Coupling.NONE));
  }

  private static List<Sample> sample(Lattice lattice, Model model) {
    List<Sample> samples = new ArrayList<>();
    try (Simulation simulation = new Simulation(lattice, model, DT, 1)) {
      for (int seed = 1; seed <= SAMPLES; seed++) {
        ThermalReport report = simulation.start(new Thermal(seed, T, 24, Background.NONE), _ -> {});
        Measurement atStart = simulation.measure();
        simulation.advance(150);
        samples.add(new Sample(report, atStart, simulation.measure()));
      }
    }
    return samples;
  }

  /** Asserts agreement within four standard errors, and that these are small enough to tell. */
  static void assertMean(
      double expected, double largestError, List<Sample> samples, ToDoubleFunction<Sample> value) {
    double[] values = samples.stream().mapToDouble(value).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
    double error = Math.sqrt(squares / (values.length - 1) / values.length);
    assertTrue(error < largestError, "standard error " + error);
    assertEquals(expected, mean, 4 * error);
  }

  static ToDoubleFunction<Sample> perSiteAtStart(Function<Measurement, Double> energy) {
    return sample -> energy.apply(sample.atStart()) / T_PER_SITE;
  }

  @Test
  void photonsAloneHoldTPerSiteInEachOfEAndB() {
    List<Sample> samples = sample(BOX, Fixtures.MAXWELL);
    assertMean(1 + 0.5 / BOX.sites(), 0.01, samples, perSiteAtStart(m -> m.get(ENERGY_ELECTRIC)));
    assertMean(1 - 1.0 / BOX.sites(), 0.01, samples, perSiteAtStart(m -> m.get(ENERGY_MAGNETIC)));
    assertMean(1, 0.01, samples, sample -> sample.report().kineticRatio());
  }

  @Test
  void theKineticEnergyWithAHiggsFieldIs2TPerSite() {
    assertMean(
        2,
        0.015,
        interacting,
        perSiteAtStart(m -> m.get(ENERGY_ELECTRIC) + m.get(ENERGY_HIGGS_KINETIC)));
  }

  @Test
  void theVirialTheoremHoldsForPhi() {
    Function<Measurement, Double> imbalance =
        m ->
            (m.get(ENERGY_HIGGS_KINETIC) - m.get(ENERGY_HIGGS_GRADIENT))
                - (2 * m.get(ENERGY_HIGGS_POTENTIAL) - STRONG.m2() * m.get(PHI2));
    assertMean(0, 0.015, interacting, perSiteAtStart(imbalance));
  }

  @Test
  void theEnergySharesDoNotDriftAfterTheHandOver() {
    for (Observable share :
        List.of(
            ENERGY_ELECTRIC,
            ENERGY_MAGNETIC,
            ENERGY_HIGGS_KINETIC,
            ENERGY_HIGGS_GRADIENT,
            ENERGY_HIGGS_POTENTIAL)) {
      assertMean(
          0, 0.015, interacting, s -> (s.later().get(share) - s.atStart().get(share)) / T_PER_SITE);
    }
  }

  @Test
  void theMomentaAreHandedOverHalfAStepBack() {
    List<Measurement> byStep = new ArrayList<>();
    for (double dt : new double[] {0.01, 0.3}) {
      try (Simulation simulation = new Simulation(BOX, Fixtures.SCALAR_QED, dt, 1)) {
        simulation.start(new Thermal(1, T, 8, Background.NONE), _ -> {});
        byStep.add(simulation.measure());
      }
    }
    for (Observable kinetic : List.of(ENERGY_ELECTRIC, ENERGY_HIGGS_KINETIC)) {
      assertEquals(byStep.get(0).get(kinetic), byStep.get(1).get(kinetic), 1e-12);
    }
  }

  @Test
  void theReportShowsEquilibrium() {
    assertMean(1, 0.04, interacting, sample -> sample.report().meanBoltzmannFactor());
    assertMean(1, 0.005, interacting, sample -> sample.report().kineticRatio());
    assertMean(0, 0.4, interacting, sample -> sample.report().driftSigmas());
    double acceptance =
        interacting.stream().mapToDouble(s -> s.report().acceptance()).average().orElseThrow();
    assertTrue(acceptance > 0.75 && acceptance < 1, "acceptance " + acceptance);
  }

  @Test
  void reportsProgressAndStartsTheAxionUniform() {
    List<Integer> seen = new ArrayList<>();
    try (Simulation simulation = new Simulation(BOX, Fixtures.EVERYTHING, DT, 1)) {
      simulation.start(new Thermal(1, T, 8, new Background(0, 2, 5)), seen::add);
      assertEquals(IntStream.rangeClosed(1, 8).boxed().toList(), seen);
      for (double axion : Samples.read(simulation, Field.AXION)) {
        assertEquals(2 - 5 * DT / 2, axion, 1e-15);
      }
    }
  }

  @Test
  void refusesAPotentialWithoutALowestPoint() {
    Model model = new Model(1, new Higgs(-1, 0), Coupling.NONE);
    try (Simulation simulation = new Simulation(BOX, model, DT, 1)) {
      Thermal thermal = new Thermal(1, T);
      var refusal =
          assertThrows(IllegalArgumentException.class, () -> simulation.start(thermal, _ -> {}));
      assertTrue(refusal.getMessage().startsWith("m2 is -1.0 and lambda is 0"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"phi2 - phi2^2", "exp(-phi2)", "0 * phi2"})
  void refusesAFormulaWithoutALowestPoint(String formula) {
    Theory theory = Theory.of(1, new ChargedScalar(new Potential(formula)));
    try (Simulation simulation = new Simulation(BOX, theory, new Stepping(DT), 1)) {
      Thermal thermal = new Thermal(1, T);
      var refusal =
          assertThrows(IllegalArgumentException.class, () -> simulation.start(thermal, _ -> {}));
      assertTrue(
          refusal.getMessage().startsWith("higgs.potential must rise"), refusal.getMessage());
    }
  }
}
