package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs with the user's own potential. {@link CasesTest} holds one to its known end, and resumes it.
 */
class FormulaRunTest {
  private static final String AT_REST =
      """
      lattice = { size = 4, dx = 1.0 }
      time = { dt = 0.1, steps = 0 }
      gauge = { e2 = 1.0 }
      axion = { coupling = 0.0, scheme = "explicit" }
      initial = { kind = "wave", mode = [1, 0, 0], amplitude = 0.1 }
      """;

  private final Runs runs;

  FormulaRunTest(@TempDir Path folder) {
    runs = new Runs(folder);
  }

  @ParameterizedTest
  @CsvSource({"log(a), potential", "sqrt(a), slope"})
  void oneWithoutAValueAtTheStartIsRefusedAndNothingIsWritten(String formula, String what) {
    String potential = "axion.potential=" + formula;
    runs.start("old", AT_REST, "").succeeds();

    runs.start("new", AT_REST, potential).isRefused(what, "not finite");

    runs.goOn("new", "old", potential).isRefused(what, "not finite");
    runs.goOn("new", "old", potential + " time.dt=0.05").isRefused(what, "not finite");
    assertFalse(Files.exists(runs.path("new")));
  }

  @Test
  void aRandomStartThatIsRefusedLeavesTheFolderAsItWas() {
    String[] drawn = {
      "axion.potential=log(a)", "initial=", "initial.kind=bunch-davies", "initial.fluctuate=gauge"
    };
    Path config = Axlat.config(runs.folder(), AT_REST);
    List<Object> command = List.of("run", config, "--out", runs.path("run"), "--overwrite", "-q");
    Axlat.call(command, Axlat.set(drawn)).isRefused("not finite");
    runs.start("run", AT_REST, "time.steps=3").succeeds();
    Axlat.call(command, Axlat.set(drawn)).isRefused("not finite");
    runs.resume("run", "time.steps=4").succeeds().says("steps 3 to 4");
  }

  @Test
  void anAddedFieldNeedsAValueOnlyWhereItBegins() {
    runs.start("old", AT_REST, "axion=").succeeds();
    runs.goOn(
            "new",
            "old",
            "axion.coupling=0 axion.scheme=explicit axion.potential=1/a initial.axion=4")
        .succeedsCalmly();
    assertEquals(0.25, runs.series("new").numbers("energy_axion_potential")[0], 1e-15);
  }

  @Test
  void aFieldThatRollsOutOfItsFormulasRangeStopsTheRun() {
    runs.start("run", AT_REST, "axion.potential=a^1.5 initial.axion=1 time.steps=100")
        .fails("not finite at step", "its formula has no value");
  }
}
