package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run writes, and what it leaves alone. */
class RunTest {
  @TempDir Path folder;
  private Path config;
  private Path out;

  @BeforeEach
  void writeConfig() {
    config = Axlat.config(folder, Axlat.SMALL);
    out = folder.resolve("my runs/first");
  }

  private Table table(String name) {
    return Table.read(out.resolve(name));
  }

  @Test
  void filesCarryTheirFormatConfigurationAndMeaning() throws IOException {
    Axlat result = Axlat.run(config, out).succeeds();
    for (String part : List.of("site-updates/s", "energy drift", "worst residual")) {
      assertTrue(result.out().contains(part), result.out());
    }
    String resolved = Files.readString(out.resolve("run.toml"));
    for (String name : List.of("series.arrow", "spectra.arrow", "state.arrow")) {
      Table table = table(name);
      assertEquals("2", table.metadata().get("axlat.format"));
      assertTrue(table.metadata().get("axlat.version").matches("\\d+\\.\\d+.*"));
      assertTrue(resolved.endsWith(table.metadata().get("axlat.config")));
      assertTrue(table.columns().stream().noneMatch(column -> column.description().isEmpty()));
    }
    Table series = table("series.arrow");
    assertEquals(Column.Type.INTEGER, series.columns().getFirst().type());
    assertArrayEquals(new double[] {0, 4, 8, 12, 16, 20, 24, 25}, series.numbers("step"));
    assertEquals(25 * 0.1, series.numbers("time")[7]);
    assertEquals(20, series.numbers("mu")[0]);
  }

  @Test
  void runTomlMakesTheSameRunAgain() throws IOException {
    Axlat.run(config, out, "higgs.m2=0.1").succeeds();
    Axlat.run(out.resolve("run.toml"), folder.resolve("again")).succeeds();
    Axlat.assertSameResults(out, folder.resolve("again"));
  }

  @Test
  void spectraAddUpToTheSeries() {
    Axlat.run(config, out, "lattice.flux_quanta=0").succeeds();
    Table spectra = table("spectra.arrow");
    double[] steps = spectra.numbers("step");
    assertArrayEquals(new double[] {0, 10, 20, 25}, Arrays.stream(steps).distinct().toArray());
    int[] last = IntStream.range(0, steps.length).filter(row -> steps[row] == 25).toArray();
    assertEquals(119, IntStream.of(last).mapToDouble(r -> spectra.numbers("modes")[r]).sum());
    double magnetic = IntStream.of(last).mapToDouble(r -> spectra.numbers("magnetic")[r]).sum();
    assertEquals(table("series.arrow").numbers("energy_magnetic")[7], magnetic, 1e-12 * magnetic);
  }

  @Test
  void snapshotsHoldBAndQAndK() {
    Axlat.run(config, out, "output.snapshot_every=24").succeeds();
    Table before = table("snapshots/step-000000024.arrow");
    Table after = table("snapshots/step-000000025.arrow");
    assertEquals(
        List.of("B_x", "B_y", "B_z", "Q", "K_0", "K_x", "K_y", "K_z"),
        after.columns().stream().map(Column::name).toList());
    assertEquals("25", after.metadata().get("axlat.step"));
    double flux = 2 * Math.PI / (6 * 4 * 0.9 * 0.9);
    assertEquals(flux, sum(after, "B_z") / after.rows(), 1e-13);
    assertEquals(sum(after, "K_0") - sum(before, "K_0"), 0.1 * sum(after, "Q"), 1e-12);
  }

  private static double sum(Table table, String column) {
    return Arrays.stream(table.numbers(column)).sum();
  }

  @Test
  void aStateOfSeveralBatchesKeepsItsOrder() {
    String[] wave = {
      "lattice.size=[3,5,1200]", "lattice.flux_quanta=0", "time.steps=0", "higgs=",
      "initial=", "initial.kind=wave", "initial.mode=[0,0,1]", "initial.amplitude=1",
      "output.spectra_every=0"
    };
    Axlat.run(config, out, wave).succeeds();
    double[] values = table("state.arrow").numbers("A_x");
    assertEquals(18_000, values.length);
    for (int site = 0; site < 9000; site++) {
      assertEquals(-values[site], values[site + 9000], 1e-13);
    }
    assertEquals(1, Arrays.stream(values).max().orElseThrow(), 1e-4);
  }

  @Test
  void quietSaysNothing() {
    assertEquals(new Axlat(0, "", ""), Axlat.call("run", config, "--out", out, "--quiet"));
  }

  @Test
  void aDecimalCommaLocaleChangesNothing() throws IOException {
    Axlat.run(config, folder.resolve("usual")).succeeds();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertFalse(Axlat.run(config, out).succeeds().out().matches("(?s).*\\d,\\d.*"));
      assertEquals(
          "4,0.4,",
          Axlat.call("export", out.resolve("series.arrow"))
              .out()
              .lines()
              .toList()
              .get(2)
              .substring(0, 6));
    } finally {
      Locale.setDefault(usual);
    }
    Axlat.assertSameResults(folder.resolve("usual"), out);
  }

  @Test
  void overwriteRemovesOnlyOurFiles() throws IOException {
    Axlat.run(config, out, "output.snapshot_every=20", "output.checkpoint_every=20").succeeds();
    List<String> theirs = List.of("notes.txt", "mine.arrow", "x.partial", "snapshots/plot.png");
    for (String name : theirs) {
      Files.writeString(out.resolve(name), name);
    }
    Axlat.run(config, out).isRefused("already holds a run", "axlat resume", "--overwrite");

    Axlat.call("run", config, "--out", out, "--overwrite", "--set", "output=").succeeds();
    for (String name : theirs) {
      assertEquals(name, Files.readString(out.resolve(name)));
    }
    for (String name :
        List.of("spectra.arrow", "state.previous.arrow", "snapshots/step-000000020.arrow")) {
      assertFalse(Files.exists(out.resolve(name)), name);
    }
  }

  @Test
  void overwriteSparesAUsersFileThatHasOneOfOurNames() throws IOException {
    Path theirs = Files.move(config, folder.resolve("run.toml"));
    Axlat.call("run", theirs, "--out", folder, "--overwrite").isRefused("not written by axlat");
    assertEquals(Axlat.SMALL, Files.readString(theirs));
  }

  @Test
  void overwriteSparesTheStartingFile() {
    Axlat.run(config, out).succeeds();
    List<String> own =
        Axlat.set("initial=", "initial.kind=file", "initial.path=" + out.resolve("state.arrow"));
    Axlat.call("run", config, "--out", out, "--overwrite", own).isRefused("would remove");
    assertEquals("25", table("state.arrow").metadata().get("axlat.step"));
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefused() {
    Axlat.run(config, config).isRefused("cannot write the folder", "a file is in the way");
  }

  @Test
  void aReadOnlyFolderIsRefused() throws IOException {
    Axlat.run(config, out).succeeds();
    assertTrue(out.toFile().setWritable(false));
    assumeFalse(Files.isWritable(out), "root may write anywhere");
    Axlat.resume(out, "time.steps=30").isRefused("cannot write the folder", "permission denied");
    assertEquals(25, ConfigReader.read(out.resolve("run.toml"), List.of()).steps());
  }

  @Test
  void aTruncatedSolveThatBlowsUpIsNamedAsACause() {
    Axlat.run(
            Path.of("../examples/axion-iterates.toml"),
            out,
            "lattice.size=4",
            "axion.scale=1e-4",
            "axion.iterations=1")
        .fails("at step", "without axion.iterations");
  }

  @Test
  void fieldsThatBlowUpStopTheRunAndSpareTheCheckpoint() {
    Axlat.run(config, out, "initial.higgs=40", "output.every=100")
        .fails("not finite at step 10", "time.dt = 0.1", "lower dt", "No checkpoint");
    Axlat.resume(out, "time.steps=0").succeeds();
    Axlat.resume(out, "time.steps=9", "output.checkpoint_every=1")
        .fails("blown up", "step 0 is whole");
    Table state = table("state.arrow");
    for (Column column : state.columns()) {
      assertTrue(Arrays.stream(state.numbers(column.name())).allMatch(Double::isFinite));
    }
  }
}
