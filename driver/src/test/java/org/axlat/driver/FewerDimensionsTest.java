package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lattices with axes of size 1. */
class FewerDimensionsTest {
  private static final String LINE =
      """
      lattice = { size = [8, 1, 1], dx = 1.0 }
      time = { dt = 0.1, steps = 10 }
      gauge = { e2 = 1.0 }
      initial = { kind = "wave", mode = [1, 0, 0], amplitude = 0.1 }
      output = { every = 5, spectra_every = 10 }
      """;

  private final Runs runs;

  FewerDimensionsTest(@TempDir Path folder) {
    runs = new Runs(folder);
  }

  @Test
  void aLineEvolvesAsABoxThatIsUniformAcrossIt() {
    String axion = "axion.coupling=0.5 axion.scheme=explicit initial.axion_dot=1";
    runs.start("line", LINE, axion).succeedsCalmly();
    runs.start("box", LINE, axion + " lattice.size=[8,4,4]").succeedsCalmly();
    for (String column : List.of("energy_electric", "energy_magnetic", "axion_mean")) {
      assertEquals(0, Axlat.distance(runs.series("box"), runs.series("line"), column), 1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource({"'[8,1,1]', 1, 2, 1", "'[8,1,8]', 0.707107, 8, 1.2071067811865475"})
  void theLimitAndTheShellsAreThoseOfItsDimension(
      String size, String limit, int modes, double meanK) {
    String lattice = "lattice.size=" + size + " time.dt=";
    runs.start("run", LINE, lattice + 1.01).isRefused("below " + limit + ", the stability limit");
    runs.start("run", LINE, lattice + 0.65).succeedsCalmly();
    assertEquals(modes, runs.spectra("run").numbers("modes")[0]);
    assertEquals(meanK * Math.PI / 4, runs.spectra("run").numbers("k_mean")[0], 1e-14);
    assertTrue(Arrays.stream(runs.series("run").numbers("gauss")).allMatch(gauss -> gauss < 1e-13));
  }
}
