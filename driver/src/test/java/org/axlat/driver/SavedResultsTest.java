package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of saved results when a run goes on with another output or another end. */
class SavedResultsTest {
  private static final String TOML =
      """
      lattice = { size = 4, dx = 1.0 }
      time = { dt = 0.1, steps = 100 }
      gauge = { e2 = 1.0 }
      initial = { kind = "vacuum" }
      output = { every = 50, spectra_every = 50, snapshot_every = 50, checkpoint_every = 30 }
      """;
  private static final String LAST_SNAPSHOT = "snapshots/step-000000100.arrow";
  private static final String[] EVERY_40 = {
    "output.every=40", "output.spectra_every=40", "output.snapshot_every=40"
  };

  private Path config;
  private Path out;

  @BeforeEach
  void runToStep100(@TempDir Path folder) {
    config = Axlat.config(folder, TOML);
    out = folder.resolve("out");
    Axlat.run(config, out).succeeds();
  }

  private Table table(String name) {
    return Table.read(out.resolve(name));
  }

  private void assertSteps(String name, double... steps) {
    assertArrayEquals(steps, Arrays.stream(table(name).numbers("step")).distinct().toArray(), name);
  }

  private List<String> names(String folder) throws IOException {
    try (Stream<Path> files = Files.list(out.resolve(folder))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void otherIntervalsLoseNoRowAndNoSpectrum() {
    double[] energy = table("series.arrow").numbers("energy");
    double[] magnetic = table("spectra.arrow").numbers("magnetic");
    Axlat.call("resume", out, Axlat.set(EVERY_40), Axlat.set("time.steps=200")).succeeds();
    assertSteps("series.arrow", 0, 50, 100, 120, 160, 200);
    assertSteps("spectra.arrow", 0, 50, 100, 120, 160, 200);
    assertArrayEquals(energy, Arrays.copyOf(table("series.arrow").numbers("energy"), 3));
    assertArrayEquals(
        magnetic, Arrays.copyOf(table("spectra.arrow").numbers("magnetic"), magnetic.length));
    assertEquals(2 * magnetic.length, table("spectra.arrow").rows());
    assertFalse(Files.exists(out.resolve("superseded")));
  }

  @Test
  void norDoesChangingThemFirstAndExtendingLater() {
    Axlat.resume(out, EVERY_40).succeeds();
    Axlat.resume(out).succeeds();
    Axlat.resume(out, "time.steps=130").succeeds();
    Axlat.resume(out, "time.steps=160").succeeds().says("Step 130 is no longer the last");
    assertSteps("series.arrow", 0, 50, 100, 120, 160);
    assertSteps("spectra.arrow", 0, 50, 100, 120, 160);
  }

  @Test
  void aSnapshotThatIsDueAgainKeepsItsColumns() {
    Table before = table(LAST_SNAPSHOT);
    double[] field = table("state.arrow").numbers("A_x");
    Axlat.resume(out, "time.steps=200", "output.snapshot_fields=[\"A_x\"]").succeeds();
    Table after = table(LAST_SNAPSHOT);
    assertEquals(9, after.columns().size());
    for (Column column : before.columns()) {
      assertArrayEquals(before.numbers(column.name()), after.numbers(column.name()));
    }
    assertArrayEquals(field, after.numbers("A_x"));
    assertEquals(1, table("snapshots/step-000000150.arrow").columns().size());
  }

  @Test
  void aColumnOfTheUsersOwnIsNotWrittenOver() {
    List<Column> columns = List.of(Column.real("mine", "added by the user"));
    try (TableWriter writer = new TableWriter(out.resolve(LAST_SNAPSHOT), columns, Map.of())) {
      writer.addRow(7.0);
      writer.commit();
    }
    Axlat.resume(out).succeeds().says("column mine", "superseded/1");
    assertEquals(7, table("superseded/1/step-000000100.arrow").numbers("mine")[0]);
    assertEquals(64, table(LAST_SNAPSHOT).numbers("Q").length);
  }

  @Test
  void resultsBeyondAnEarlierEndAreSetAside() throws IOException {
    Files.delete(out.resolve("state.arrow"));
    Axlat.call("resume", out, "--quiet", "--set", "time.steps=95")
        .succeeds()
        .says("snapshot of step 100", "will not make again, at step 100", "superseded/1");
    assertSteps("series.arrow", 0, 50, 95);
    assertSteps("spectra.arrow", 0, 50, 95);
    assertEquals("step-000000095.arrow", names("snapshots").getLast());
    assertEquals(
        List.of("series.arrow", "spectra.arrow", "step-000000100.arrow"), names("superseded/1"));
    assertSteps("superseded/1/series.arrow", 0, 50, 100);

    Files.delete(out.resolve("state.arrow"));
    Axlat.resume(out, "time.steps=92").succeeds().says("superseded/2");
    assertSteps("superseded/1/series.arrow", 0, 50, 100);
    assertSteps("superseded/2/series.arrow", 0, 50, 95);

    Axlat.call("run", config, "--out", out, "--overwrite").succeeds();
    assertFalse(Files.exists(out.resolve("superseded")));
  }

  @Test
  void rowsAheadOfTheCheckpointThatAnotherIntervalSkipsAreSetAside() throws IOException {
    Files.delete(out.resolve("state.arrow"));
    Axlat.resume(out, "time.steps=120", "output.every=40").succeeds().says("series.arrow has rows");
    assertSteps("series.arrow", 0, 50, 120);
    assertSteps("spectra.arrow", 0, 50, 100, 120);
    assertEquals(List.of("series.arrow"), names("superseded/1"));
  }

  @Test
  void withNoCheckpointResultsOfOtherPhysicsAreSetAside() throws IOException {
    Files.delete(out.resolve("state.arrow"));
    Files.delete(out.resolve("state.previous.arrow"));
    Path toml = out.resolve("run.toml");
    Files.writeString(toml, Files.readString(toml).replace("e2 = 1.0", "e2 = 0.5"));
    Axlat.resume(out, "output.spectra_every=0", "output.snapshot_every=0")
        .succeeds()
        .says("3 of the snapshots", "other physics");
    assertEquals(List.of(), names("snapshots"));
    assertFalse(Files.exists(out.resolve("spectra.arrow")));
    assertEquals(5, names("superseded/1").size());
  }
}
