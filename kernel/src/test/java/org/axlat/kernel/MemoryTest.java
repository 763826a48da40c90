package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The off-heap bytes per site, ghosts and a start's array included. */
class MemoryTest {
  private static double perSite(Lattice lattice, Theory theory, int threads) {
    return Simulation.bytesNeeded(lattice, theory, threads) / (double) lattice.sites();
  }

  /** The figures are what release 0.1.0 answers on two threads, rounded down. */
  @ParameterizedTest
  @CsvSource({
    "MAXWELL, 109.0, 93.8, 86.7",
    "HIGGS, 120.0, 103.2, 95.4",
    "MU, 109.0, 93.8, 86.7",
    "HIGGS_MU, 120.0, 103.2, 95.4",
    "IMPLICIT_AXION, 175.2, 150.4, 138.9",
    "TRUNCATED_AXION_HIGGS, 219.3, 188.2, 173.7"
  })
  void noReleasedModelNeedsMoreThanItDid(Setup setup, double at64, double at128, double at256) {
    Map.of(64, at64, 128, at128, 256, at256)
        .forEach(
            (size, most) -> assertAtMost(most, perSite(Lattice.cube(size, 1), setup.theory, 2)));
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 256})
  void theExplicitAxionTakesAtMost90(int size) {
    assertAtMost(90, perSite(Lattice.cube(size, 1), Setup.EXPLICIT_AXION.theory, 2));
  }

  @Test
  void wavesAddAtMost90At256() {
    Lattice lattice = Lattice.cube(256, 1);
    Theory with = Setup.FRIEDMANN_AXION_WAVES.theory;
    Theory without =
        Theory.of(with.e2(), with.find(AxionField.class).orElseThrow(), new Friedmann(4));
    assertAtMost(90, perSite(lattice, with, 2) - perSite(lattice, without, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 128, 256})
  void theirSpectraBorrowAtMost48(int size) {
    Lattice lattice = Lattice.cube(size, 1);
    long bytes = Simulation.bytesNeededForSpectra(lattice, Setup.FRIEDMANN_AXION_WAVES.theory);
    assertAtMost(48, bytes / (double) lattice.sites());
  }

  /** Eight fields and the start's array would be 72. */
  @ParameterizedTest
  @CsvSource({"1, 1024, 1024", "1024, 1, 1024", "1024, 1024, 1", "1, 1, 1048576"})
  void missingAxesCostNothing(int nx, int ny, int nz) {
    assertAtMost(75, perSite(new Lattice(nx, ny, nz, 1, 0), Setup.EXPLICIT_AXION.theory, 2));
  }

  private static void assertAtMost(double most, double bytes) {
    assertTrue(bytes <= most, bytes + " bytes per site, over " + most);
  }
}
