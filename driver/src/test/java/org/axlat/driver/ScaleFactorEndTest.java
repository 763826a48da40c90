package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that end at a scale factor. */
@Tag("long")
class ScaleFactorEndTest {
  private static final String DE_SITTER =
      """
      lattice = { size = 4, dx = 1.0 }
      time = { dt = 0.1, until_scale_factor = 2.0 }
      gauge = { e2 = 1.0 }
      expansion = { w = -1.0, hubble = 0.5 }
      initial = { kind = "vacuum" }
      output = { every = 4, spectra_every = 5 }
      """;

  private final Runs runs;

  ScaleFactorEndTest(@TempDir Path folder) {
    runs = new Runs(folder);
  }

  @Test
  void theFirstStepPastItIsTheLastUnlessTheStepsRunOutSooner() {
    // ln 2/(H dt) is 13.9.
    runs.start("run", DE_SITTER, "").succeedsCalmly();
    assertArrayEquals(new double[] {0, 4, 8, 12, 14}, runs.series("run").numbers("step"));
    assertEquals(Math.exp(0.7), Axlat.last(runs.series("run"), "scale_factor"), 1e-14);
    assertEquals(14, Axlat.last(runs.spectra("run"), "step"));
    runs.start("short", DE_SITTER, "time.steps=9 time.until_scale_factor=2").succeeds();
    assertEquals(9, Axlat.last(runs.series("short"), "step"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"time.until_scale_factor=1.1", "time.steps=7", "time.steps=8"})
  void anExtendedRunHasTheBytesOfAnUnbrokenOne(String firstEnd) throws IOException {
    String end = "time.until_scale_factor=1.3";
    runs.start("whole", Axlat.EXPANDING, end).succeedsCalmly();
    runs.start("broken", Axlat.EXPANDING, firstEnd).succeedsCalmly();
    runs.resume("broken", end).succeedsCalmly();
    Axlat.assertSameResults(runs.path("whole"), runs.path("broken"));

    assertTrue(runs.resume("broken", "").succeedsCalmly().out().contains("no steps were left"));
    Files.delete(runs.path("broken").resolve("state.arrow"));
    runs.resume("broken", "").succeeds().says("Falling back");
    Axlat.assertSameResults(runs.path("whole"), runs.path("broken"));
    assertFalse(Files.exists(runs.path("broken").resolve("superseded")));
  }

  @Test
  void anEarlierEndLosesNothing() throws IOException {
    runs.start("run", DE_SITTER, "output.snapshot_every=6").succeeds();
    runs.resume("run", "time.until_scale_factor=1.5").isRefused("already past that");
    Files.delete(runs.path("run").resolve("state.arrow"));
    runs.resume("run", "time.until_scale_factor=1.5").succeeds().says("steps 12 to 14 lie beyond");
    assertEquals(9, Axlat.last(runs.series("run"), "step"));
    assertEquals(14, Axlat.last(runs.series("run/superseded/1"), "step"));
  }

  @Test
  void aUniverseThatTurnsRoundStops() {
    String model =
        "expansion= expansion.planck_mass=1 expansion.hubble=0.05 time.dt=0.01 initial.cutoff=2";
    runs.start("run", DE_SITTER, model).fails("has stopped growing", "is whole");
  }
}
