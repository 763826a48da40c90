package org.axlat.kernel.internal.shells;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.axlat.kernel.Background;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Field;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Reading;
import org.axlat.kernel.Samples;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.SiteValue;
import org.axlat.kernel.Spectra;
import org.axlat.kernel.Spectrum;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;
import org.axlat.kernel.internal.starts.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectraMeterTest {
  private static double total(Spectra spectra, Spectrum spectrum) {
    return spectra.shells().stream().mapToDouble(shell -> shell.get(spectrum)).sum();
  }

  private static double mean(Simulation simulation, SiteValue value) {
    return Arrays.stream(Samples.read(simulation, value)).average().orElseThrow();
  }

  private static double squaredMeans(Simulation simulation, Field... fields) {
    return Arrays.stream(fields).mapToDouble(field -> Math.pow(mean(simulation, field), 2)).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "8,8,8,0",
    "7,7,7,0",
    "2,2,2,0",
    "12,5,6,2",
    "3,2,19,-1",
    "37,4,3,1",
    "2053,2,2,0",
    "1,9,6,0",
    "8,1,5,0",
    "7,6,1,1",
    "1,1,67,0"
  })
  void eachSpectrumAddsUpToItsMeanLessTheUniformPart(int nx, int ny, int nz, int flux) {
    Lattice lattice = new Lattice(nx, ny, nz, 0.8, flux);
    try (Simulation simulation = new Simulation(lattice, Fixtures.EVERYTHING, 0.1, 2)) {
      Samples.scramble(simulation, nx);
      Spectra spectra = simulation.spectra();
      Measurement state = simulation.measure();
      double external = lattice.externalField();
      double magnetic =
          state.get(Observable.ENERGY_MAGNETIC)
              - external * external / (2 * simulation.model().e2());
      double phi2 =
          state.get(Observable.PHI2) - squaredMeans(simulation, Field.PHI_RE, Field.PHI_IM);
      double helicity =
          2 * (mean(simulation, Derived.K_0) - external * mean(simulation, Field.A_Z));
      double helicities =
          total(spectra, Spectrum.MAGNETIC_PLUS) + total(spectra, Spectrum.MAGNETIC_MINUS);

      assertEquals(1, total(spectra, Spectrum.MAGNETIC) / magnetic, 1e-13);
      assertEquals(1, helicities / magnetic, 1e-13);
      assertEquals(1, total(spectra, Spectrum.HIGGS) / phi2, 1e-13);
      assertEquals(1, total(spectra, Spectrum.AXION) / state.get(Observable.AXION_VARIANCE), 1e-13);
      assertEquals(helicity, total(spectra, Spectrum.HELICITY), 1e-14);
      assertEquals(
          lattice.sites() - 1, spectra.shells().stream().mapToLong(Spectra.Shell::modes).sum());
    }
  }

  @ParameterizedTest
  @CsvSource({"8,8,8", "12,5,6", "3,2,19"})
  void theElectricSpectrumAddsUpToItsEnergyLessTheUniformPart(int nx, int ny, int nz) {
    Lattice lattice = new Lattice(nx, ny, nz, 0.8, 1);
    try (Simulation simulation = new Simulation(lattice, Fixtures.SCALAR_QED, 0.1, 1)) {
      Samples.scramble(simulation, ny);
      double total = total(simulation.spectra(), Spectrum.ELECTRIC);
      double energy = simulation.measure().get(Observable.ENERGY_ELECTRIC);
      List<Field> electric = List.of(Field.E_X, Field.E_Y, Field.E_Z);
      double[] before = electric.stream().mapToDouble(e -> mean(simulation, e)).toArray();
      simulation.advance(1);
      for (int axis = 0; axis < 3; axis++) {
        double atStep = (before[axis] + mean(simulation, electric.get(axis))) / 2;
        energy -= atStep * atStep / (2 * simulation.model().e2());
      }
      assertEquals(1, total / energy, 1e-13);
    }
  }

  /** In this box k/k_min = (m_x, 1.5 m_y, 1.2 m_z); the second row lies on a shell's boundary. */
  @ParameterizedTest
  @CsvSource({"1,0,0,1,1", "0,1,0,-1,2", "0,0,-2,1,2", "2,-1,3,-1,4", "-5,3,4,1,8", "1,2,-1,1,3"})
  void aWaveLandsInOneShellAndOneHelicity(int x, int y, int z, int helicity, int l) {
    Lattice lattice = new Lattice(12, 8, 10, 0.8, 0);
    try (Simulation simulation = new Simulation(lattice, Fixtures.MAXWELL, 0.1, 1)) {
      simulation.start(new Wave(x, y, z, helicity, 0.5, Background.NONE));
      double energy = simulation.measure().get(Observable.ENERGY_MAGNETIC);
      Spectra spectra = simulation.spectra();
      Spectra.Shell shell = spectra.shells().get(l - 1);
      Spectrum own = helicity > 0 ? Spectrum.MAGNETIC_PLUS : Spectrum.MAGNETIC_MINUS;
      Spectrum other = helicity > 0 ? Spectrum.MAGNETIC_MINUS : Spectrum.MAGNETIC_PLUS;
      assertEquals(l * 2 * Math.PI / (12 * 0.8), shell.k(), 1e-14);
      assertEquals(1, shell.get(own) / energy, 1e-14);
      assertEquals(0, total(spectra, other) / energy, 1e-28);
      assertTrue(helicity * shell.get(Spectrum.HELICITY) > 0);
    }
  }

  @Test
  void shellsOfACubeHoldTheKnownNumbersOfModes() {
    try (Simulation simulation = new Simulation(Lattice.cube(8, 1), Fixtures.MAXWELL, 0.1, 1)) {
      long[] modes = simulation.spectra().shells().stream().mapToLong(s -> s.modes()).toArray();
      assertArrayEquals(new long[] {18, 62, 98}, Arrays.copyOf(modes, 3));
      assertEquals(7, modes.length, "the corner is at 4 sqrt(3)");
    }
  }

  @Test
  void nyquistModesHaveNoHandedness() {
    try (Simulation simulation =
        new Simulation(new Lattice(2, 2, 2, 1, 0), Fixtures.MAXWELL, 0.1, 1)) {
      Samples.scramble(simulation, 1);
      for (Spectra.Shell shell : simulation.spectra().shells()) {
        assertTrue(shell.get(Spectrum.MAGNETIC_PLUS) > 0);
        assertEquals(shell.get(Spectrum.MAGNETIC_PLUS), shell.get(Spectrum.MAGNETIC_MINUS));
      }
    }
  }

  @Test
  void threadsChangeNoBitAndMeasuringChangesNoField() {
    Spectra expected = null;
    for (int threads : new int[] {1, 2, 3, 16}) {
      Lattice lattice = new Lattice(19, 9, 7, 0.8, 1);
      try (Simulation simulation = new Simulation(lattice, Fixtures.EVERYTHING, 0.1, threads)) {
        Samples.scramble(simulation, 1);
        double[][] before = Samples.fields(simulation);
        Spectra spectra = simulation.spectra();
        expected = expected == null ? spectra : expected;
        assertEquals(expected, spectra);
        assertArrayEquals(before, Samples.fields(simulation));
      }
    }
  }

  @Test
  void aLineHasTwoModesInEachShellAndAPlaneRings() {
    try (Simulation line = new Simulation(new Lattice(1, 8, 1, 0.5, 0), Fixtures.MAXWELL, 0.1, 1);
        Simulation plane = new Simulation(new Lattice(8, 1, 8, 0.5, 0), Fixtures.MAXWELL, 0.1, 2)) {
      assertEquals(List.of(2.0, 2.0, 2.0, 1.0), line.shells().get("modes"));
      assertEquals(line.shells().get("k"), line.shells().get("k_mean"));
      assertEquals(List.of(8.0, 12.0, 16.0), plane.shells().get("modes").subList(0, 3));
      double smallestK = Math.PI / 2;
      assertEquals(smallestK * (1 + Math.sqrt(2)) / 2, plane.shells().get("k_mean").get(0), 1e-15);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,8,10", "12,1,10", "1,1,10"})
  void aWaveHasOneHelicityInFewerDimensionsToo(int nx, int ny, int nz) {
    try (Simulation simulation =
        new Simulation(new Lattice(nx, ny, nz, 0.8, 0), Fixtures.MAXWELL, 0.1, 1)) {
      simulation.start(new Wave(nx / 6, ny / 6, -2, -1, 0.5, Background.NONE));
      double energy = simulation.measure().get(Observable.ENERGY_MAGNETIC);
      assertEquals(1, total(simulation.spectra(), Spectrum.MAGNETIC_MINUS) / energy, 1e-14);
    }
  }

  @Test
  void theColumnsAreTheTheorysInItsOrder() {
    try (Simulation simulation =
        new Simulation(Lattice.cube(4, 1), Fixtures.COSMOS, new Stepping(0.1), 1)) {
      assertEquals(
          "k modes magnetic magnetic_plus magnetic_minus electric helicity phi2 axion k_mean gw_plus gw_minus",
          String.join(" ", simulation.shells().columns().keySet()));
    }
  }

  @Test
  void energiesArePhysicalDensitiesAsTheUniverseExpands() {
    Theory theory = Theory.of(0.7, new FixedExpansion(0, 0.5, 1));
    try (Simulation simulation = new Simulation(Lattice.cube(6, 1), theory, new Stepping(0.1), 1)) {
      simulation.start(new Vacuum(1));
      simulation.advance(20);
      Reading row = simulation.observe();
      assertTrue(row.get("scale_factor") > 2);
      assertEquals(
          1, total(simulation.spectra(), Spectrum.MAGNETIC) / row.get("energy_magnetic"), 1e-13);
      assertEquals(
          1, total(simulation.spectra(), Spectrum.ELECTRIC) / row.get("energy_electric"), 1e-13);
    }
  }
}
