package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starting files as Python writes them (see starts/make.py), sound and unsound. */
class StartingFileTest {
  static final Path STARTS = Axlat.RESOURCES.resolve("starts");
  static final String TOML =
      """
      lattice = {size = [4, 3, 2], dx = 1}
      time = {dt = 0.1, steps = 0}
      gauge = {e2 = 1}
      initial = {kind = "file"}
      """;

  @TempDir Path folder;
  private final Table plain = Table.read(STARTS.resolve("plain.arrow"));

  private Axlat run(Path start, String... assignments) {
    return Axlat.call(
        List.of("run", Axlat.config(folder, TOML), "--out", folder.resolve("out")),
        Axlat.set("initial.path=" + start),
        Axlat.set(assignments));
  }

  private void assertRefused(Axlat result, Path start, String... parts) {
    result.isRefused(parts).says("config.toml: initial.path", start.toString());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  /** Returns the plain file with one value replaced. */
  private Path changed(String name, int row, double value) {
    Path path = folder.resolve("changed.arrow");
    plain.numbers(name)[row] = value;
    try (TableWriter writer = new TableWriter(path, plain.columns(), Map.of())) {
      for (int i = 0; i < plain.rows(); i++) {
        int site = i;
        writer.addRow(plain.columns().stream().map(c -> plain.numbers(c.name())[site]).toArray());
      }
      writer.commit();
    }
    return path;
  }

  private double gauss() {
    return Table.read(folder.resolve("out/series.arrow")).numbers("gauss")[0];
  }

  @ParameterizedTest
  @CsvSource({"plain, 0", "batches, 0", "stream, 0", "pandas-lz4, 0", "zstd, 0", "float32, 1e-6"})
  void everyUsualFormLoads(String name, double tolerance) {
    run(STARTS.resolve(name + ".arrow")).succeeds();
    Table state = Table.read(folder.resolve("out/state.arrow"));
    for (Column column : plain.columns()) {
      assertArrayEquals(plain.numbers(column.name()), state.numbers(column.name()), tolerance);
    }
    assertTrue(gauss() < 1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          absent.arrow | time.dt=0.1 | no such file
          make.py | time.dt=0.1 | is not an Arrow file; write one with pyarrow
          parquet.arrow | time.dt=0.1 | is not an Arrow file but Parquet
          plain.arrow | lattice.size=3 | wrong size: 24 rows, but lattice.size = [3, 3, 3] needs 27
          stream.arrow | lattice.size=2 | wrong size: 24 rows, but lattice.size = [2, 2, 2] needs 8
          plain.arrow | axion.scale=1 | lacks the columns axion, axion_dot; this model needs A_x
          null.arrow | time.dt=0.1 | in column A_y at row 17 (site [1, 1, 1])
          text.arrow | time.dt=0.1 | column A_y of the wrong type; make it float64
          newer.arrow | time.dt=0.1 | newer format version 9
          """)
  void anUnsoundFileIsRefused(String name, String assignment, String message) {
    assertRefused(run(STARTS.resolve(name), assignment), STARTS.resolve(name), message);
  }

  @ParameterizedTest
  @CsvSource({"plain, 3", "plain, 900", "stream, 100", "stream, 900"})
  void aFileCutShortIsRefused(String name, int length) throws IOException {
    byte[] bytes = Files.readAllBytes(STARTS.resolve(name + ".arrow"));
    Path start = Files.write(folder.resolve("cut.arrow"), Arrays.copyOf(bytes, length));
    assertRefused(run(start), start, "is cut short");
  }

  @ParameterizedTest
  @CsvSource({"NaN", "-Infinity"})
  void aValueThatIsNotFiniteIsRefused(double value) {
    Path start = changed("E_z", 6, value);
    assertRefused(run(start), start, "holds " + value + " in column E_z at row 6 (site [2, 1, 0])");
  }

  @Test
  void aFileOffGaussLawIsRefusedUnlessProjected() {
    Path start = changed("E_x", 5, 7);
    assertRefused(run(start), start, "off Gauss's law", "initial.project = true");
    run(start, "initial.project=true").succeeds().says("Projected");
    assertTrue(gauss() < 1e-13);
  }

  @Test
  void aSavedStateStartsANewRunOnlyInItsOwnShape() throws IOException {
    run(STARTS.resolve("plain.arrow"), "time.steps=3").succeeds();
    Path state = Files.move(folder.resolve("out"), folder.resolve("first")).resolve("state.arrow");
    assertRefused(run(state, "lattice.size=[2,3,4]"), state, "saved from a lattice of [4, 3, 2]");
    run(state).succeeds();
    Table series = Table.read(folder.resolve("out/series.arrow"));
    assertEquals(0, series.numbers("step")[0]);
    assertEquals(0, series.numbers("n_cs")[0]);
  }
}
