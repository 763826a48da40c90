package org.axlat.kernel.internal.starts;

import static org.axlat.kernel.Observable.ENERGY_AXION_GRADIENT;
import static org.axlat.kernel.Observable.ENERGY_AXION_KINETIC;
import static org.axlat.kernel.Observable.ENERGY_AXION_POTENTIAL;
import static org.axlat.kernel.Observable.ENERGY_ELECTRIC;
import static org.axlat.kernel.Observable.ENERGY_HIGGS_KINETIC;
import static org.axlat.kernel.Observable.ENERGY_MAGNETIC;
import static org.axlat.kernel.Observable.PHI2;
import static org.axlat.kernel.internal.starts.Fixtures.modeSum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.axlat.kernel.Axion;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.Background;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Model;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Reading;
import org.axlat.kernel.Samples;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Spectra;
import org.axlat.kernel.Spectrum;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Vacuum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VacuumStartTest {
  /** Just too small for a simulation to wait for the JIT, which one row would not repay. */
  private static final Lattice BOX = new Lattice(29, 24, 27, 0.7, 0);

  /** Four standard deviations of a sum of squares over the box. */
  private static final double SCATTER = 4 * Math.sqrt(2.0 / BOX.sites());

  private static Measurement measure(Model model, Vacuum vacuum, double dt) {
    try (Simulation simulation = new Simulation(BOX, model, dt, 1)) {
      simulation.start(vacuum);
      return simulation.measure();
    }
  }

  /** Returns the energy density of ω/4 in every mode of one real field. */
  private static double quarterQuanta(double mass2) {
    return modeSum(BOX, k2 -> Math.sqrt(k2 + mass2) / 4);
  }

  private static void assertNear(double expected, double actual) {
    assertEquals(1, actual / expected, SCATTER);
  }

  @Test
  void everyFieldHoldsHalfAQuantumInEachMode() {
    Axion axion = new Axion(1e3, 0.25, 2, OptionalDouble.empty(), OptionalInt.empty());
    Measurement state = measure(new Model(1e-4, new Higgs(3, 0), axion), new Vacuum(1), 0.2);
    assertNear(2 * quarterQuanta(0), state.get(ENERGY_ELECTRIC));
    assertNear(2 * quarterQuanta(0), state.get(ENERGY_MAGNETIC));
    assertNear(2 * quarterQuanta(3), state.get(ENERGY_HIGGS_KINETIC));
    assertNear(modeSum(BOX, k2 -> 0.5 / Math.sqrt(k2 + 3)), state.get(PHI2));
    assertNear(0.5 * quarterQuanta(4), state.get(ENERGY_AXION_KINETIC));
    assertNear(
        0.5 * quarterQuanta(4),
        state.get(ENERGY_AXION_GRADIENT) + state.get(ENERGY_AXION_POTENTIAL));
  }

  @Test
  void aNegativeMassCountsAsZero() {
    Measurement state =
        measure(new Model(1e-4, new Higgs(-5, 0.1), Coupling.NONE), new Vacuum(2), 0.1);
    assertNear(2 * quarterQuanta(0), state.get(ENERGY_HIGGS_KINETIC));
    assertNear(modeSum(BOX, k2 -> 0.5 / Math.sqrt(k2)), state.get(PHI2));
  }

  @Test
  void theBrokenPhaseHasThreeMassivePhotonsAndOneHiggs() {
    double phi = 100;
    double photonMass2 = 6;
    double higgsMass2 = 2;
    Higgs higgs = new Higgs(-higgsMass2 / 2, higgsMass2 / (4 * phi * phi));
    Measurement state =
        measure(
            new Model(photonMass2 / (2 * phi * phi), higgs, Coupling.NONE),
            new Vacuum(3, Double.POSITIVE_INFINITY, new Background(phi, 0, 0)),
            0.1);
    double kinetic = 3 * quarterQuanta(photonMass2) + quarterQuanta(higgsMass2);
    assertNear(kinetic, state.get(ENERGY_ELECTRIC) + state.get(ENERGY_HIGGS_KINETIC));
    assertNear(2 * kinetic, state.get(Observable.ENERGY) - higgs.m2() * phi * phi / 2);
  }

  @Test
  void theStateAtTimeZeroDoesNotDependOnDt() {
    Model model = new Model(0.7, Fixtures.HIGGS, new ChemicalPotential(40, 2));
    Measurement fine = measure(model, new Vacuum(4), 0.01);
    Measurement coarse = measure(model, new Vacuum(4), 0.3);
    assertEquals(fine.get(ENERGY_ELECTRIC), coarse.get(ENERGY_ELECTRIC), 1e-13);
    assertEquals(fine.get(ENERGY_HIGGS_KINETIC), coarse.get(ENERGY_HIGGS_KINETIC), 1e-13);
  }

  @Test
  void theMeansAtTimeZeroAreTheBackground() {
    try (Simulation simulation = new Simulation(BOX, Fixtures.EVERYTHING, 0.1, 1)) {
      simulation.start(new Vacuum(5, 3, new Background(0.5, 2, -3)));
      assertEquals(0.5, Fixtures.mean(simulation, "phi_re"), 1e-13);
      assertEquals(-3, Fixtures.mean(simulation, "axion_dot"), 1e-13);
      assertEquals(2, simulation.measure().get(Observable.AXION_MEAN), 1e-13);
    }
  }

  @Test
  void thePhotonIsTransverse() {
    int nx = BOX.nx();
    int ny = BOX.ny();
    try (Simulation simulation = new Simulation(BOX, Fixtures.MAXWELL, 0.1, 1)) {
      simulation.start(new Vacuum(6));
      double[][] a = Samples.fields(simulation);
      for (int site = 0; site < a[0].length; site++) {
        int x = site % nx;
        int y = site / nx % ny;
        double divergence =
            (a[0][site] - a[0][site + (x == 0 ? nx - 1 : -1)])
                + (a[1][site] - a[1][site + nx * (y == 0 ? ny - 1 : -1)])
                + (a[2][site] - a[2][Math.floorMod(site - nx * ny, a[2].length)]);
        assertEquals(0, divergence, 1e-14);
      }
    }
  }

  @Test
  void theCutoffEmptiesTheModesAboveItAndLeavesTheRest() {
    try (Simulation simulation = new Simulation(BOX, Fixtures.MAXWELL, 0.1, 1)) {
      simulation.start(new Vacuum(7));
      Spectra full = simulation.spectra();
      int kept = 6;
      simulation.start(new Vacuum(7, (kept + 0.5) * full.shells().get(0).k(), Background.NONE));
      Spectra cut = simulation.spectra();
      for (int shell = 0; shell < full.shells().size(); shell++) {
        double unfiltered = full.shells().get(shell).get(Spectrum.MAGNETIC);
        assertTrue(unfiltered > 0);
        assertEquals(
            shell < kept ? unfiltered : 0,
            cut.shells().get(shell).get(Spectrum.MAGNETIC),
            1e-12 * unfiltered);
      }
    }
  }

  @Test
  void inTwoDimensionsThePhotonStillHasTwoPolarisations() {
    Lattice plane = new Lattice(120, 1, 162, 0.7, 0);
    try (Simulation simulation = new Simulation(plane, Fixtures.MAXWELL, 0.1, 1)) {
      simulation.start(new Vacuum(8));
      double expected = modeSum(plane, k2 -> Math.sqrt(k2) / 2);
      assertNear(expected, simulation.measure().get(ENERGY_ELECTRIC));
      assertNear(expected, simulation.measure().get(ENERGY_MAGNETIC));
    }
  }

  @Test
  void theMassesOfAFormulaAreItsDerivativesAtTheBackground() {
    // At φ = 100: V′ = 1 and V′ + 2|φ|²V″ = 5. At a = 1000: U″ = 3.
    Theory theory =
        Theory.of(
            1e-12,
            new ChargedScalar(new Potential("phi2^3 / 3e8")),
            new AxionField(0, new Potential("3e6 * exp(a / 1000 - 1)")));
    try (Simulation simulation = new Simulation(BOX, theory, new Stepping(0.1), 1)) {
      simulation.start(new Vacuum(9, Double.POSITIVE_INFINITY, new Background(100, 1000, 0)));
      Reading row = simulation.observe();
      assertNear(quarterQuanta(1) + quarterQuanta(5), row.get("energy_higgs_kinetic"));
      assertNear(quarterQuanta(3), row.get("energy_axion_kinetic"));
      assertNear(modeSum(BOX, k2 -> 0.5 / Math.sqrt(k2 + 3)), row.get("axion_variance"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "log(a), 0, axion.potential is not finite at the start: it is -Infinity at axion = 0.0",
    "sqrt(a), 0, the slope of axion.potential is not finite",
    "a^1.5, 0, the mass^2 of the axion field's fluctuations is not finite",
    "log(a), 0.01, at values that the fluctuations reach"
  })
  void refusesAPotentialThatIsNotFiniteAndKeepsTheState(String formula, double a, String cause) {
    Theory theory = Theory.of(1, new AxionField(0.1, new Potential(formula)));
    try (Simulation simulation = new Simulation(Lattice.cube(6, 1), theory, new Stepping(0.1), 1)) {
      Samples.scramble(simulation, 1);
      double[][] before = Samples.fields(simulation);
      Vacuum vacuum = new Vacuum(1, 9, new Background(0, a, 0));
      var refusal = assertThrows(IllegalArgumentException.class, () -> simulation.start(vacuum));
      assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
      assertArrayEquals(before, Samples.fields(simulation));
    }
  }
}
