package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rows of the series: their probes, and that it does not matter how they were taken. */
class RowsTest {
  private static final String PROBES = " output.probes=[[\"E_y\",3,0,2],[\"Q\",1,2,3]]";

  private final Runs runs;

  RowsTest(@TempDir Path folder) {
    runs = new Runs(folder);
  }

  @ParameterizedTest
  @CsvSource({"true, time.order=2", "true, time.order=4", "false, time.order=2"})
  void aRowInsideAStepHasTheBitsOfOneBesideIt(boolean expands, String order) {
    String toml = expands ? Axlat.EXPANDING : Axlat.SMALL;
    String rows = order + " time.steps=6 output.every=1" + PROBES;
    runs.start("inside", toml, rows).succeeds();
    runs.start("beside", toml, rows + " output.checkpoint_every=1").succeeds();
    assertEquals(7, runs.series("inside").rows());
    assertSameValues(runs.series("beside"), runs.series("inside"));
    assertSameValues(runs.state("beside"), runs.state("inside"));
  }

  private static void assertSameValues(Table expected, Table actual) {
    for (Column column : expected.columns()) {
      assertArrayEquals(
          expected.numbers(column.name()), actual.numbers(column.name()), column.name());
    }
  }

  @Test
  void probesAreTheSnapshotsValuesAtTheirSites() {
    runs.start("probed", Axlat.EXPANDING, PROBES).succeeds();
    String snapshots = "output.snapshot_every=8 output.snapshot_fields=[\"E_y\",\"Q\"]";
    runs.start("seen", Axlat.EXPANDING, snapshots).succeeds();
    Table snapshot = Table.read(runs.path("seen").resolve("snapshots/step-000000008.arrow"));
    Table series = runs.series("probed");
    assertEquals(snapshot.numbers("E_y")[3 + 24 * 2], series.numbers("E_y_at_3_0_2")[2]);
    assertEquals(snapshot.numbers("Q")[1 + 6 * 2 + 24 * 3], series.numbers("Q_at_1_2_3")[2]);
    assertSameValues(runs.series("seen"), series);
  }
}
