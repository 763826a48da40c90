package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run in each format version must open in every later release. Never write its files again. */
class StoredFormatsTest {
  private static final List<String> TABLES =
      List.of("state.arrow", "series.arrow", "spectra.arrow");

  @TempDir Path folder;

  private static Path stored(int format) {
    return Axlat.RESOURCES.resolve("format-" + format);
  }

  @ParameterizedTest
  @CsvSource({
    "1, state.arrow, 24",
    "1, series.arrow, 4",
    "1, spectra.arrow, 9",
    "1, snapshots/step-000000005.arrow, 24",
    "2, state.arrow, 24",
    "2, series.arrow, 4",
    "2, spectra.arrow, 9",
    "2, snapshots/step-000000005.arrow, 24"
  })
  void eachFileOpensAndMatchesItsChecksum(int format, String name, int rows) {
    Path file = stored(format).resolve(name);
    assertEquals(1 + rows, Axlat.call("export", file).succeeds().out().lines().count());
    try (TableReader table = TableReader.open(file)) {
      assertEquals(format, table.format());
      assertTrue(table.hasChecksum());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theRunResumes(int format) throws IOException {
    Path old = Axlat.copyRun(stored(format), folder.resolve("old"));
    Axlat.resume(old, "time.steps=12").succeedsCalmly().says("steps 5 to 12");

    Path fresh = folder.resolve("fresh");
    Axlat.run(stored(format).resolve("run.toml"), fresh, "time.steps=12").succeeds();
    for (String name : TABLES) {
      Table expected = Table.read(fresh.resolve(name));
      Table actual = Table.read(old.resolve(name));
      for (Column column : expected.columns()) {
        assertArrayEquals(
            expected.numbers(column.name()), actual.numbers(column.name()), 1e-11, column.name());
      }
    }
  }

  @Test
  void spectraOfFormatOneKeepTheirBitsAndGainTheirMeanK() throws IOException {
    Path old = Axlat.copyRun(stored(1), folder.resolve("old"));
    Axlat.resume(old, "time.steps=12", "output.spectra_every=0").succeedsCalmly();
    Table before = Table.read(stored(1).resolve("spectra.arrow"));
    Table after = Table.read(old.resolve("spectra.arrow"));
    for (Column column : before.columns()) {
      assertArrayEquals(before.numbers(column.name()), after.numbers(column.name()), column.name());
    }
    // The first shell of 4 x 3 x 2 sites has two modes along x and two along y.
    double mean = (2 * Math.PI / (4 * 0.9) + 2 * Math.PI / (3 * 0.9)) / 2;
    assertEquals(mean, after.numbers("k_mean")[0], 1e-14);
  }
}
