package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

/** A run in format version 1 must open in every release. Never write its files again. */
class FormatOneTest {
  private static final Path STORED = Axlat.RESOURCES.resolve("format-1");

  @ParameterizedTest
  @CsvSource({
    "state.arrow, 24",
    "series.arrow, 4",
    "spectra.arrow, 9",
    "snapshots/step-000000005.arrow, 24"
  })
  void eachFileOpensAndMatchesItsChecksum(String name, int rows) {
    assertEquals(
        1 + rows, Axlat.call("export", STORED.resolve(name)).succeeds().out().lines().count());
    try (TableReader table = TableReader.open(STORED.resolve(name))) {
      assertEquals("1", table.metadata().get("axlat.format"));
      assertTrue(table.hasChecksum());
    }
  }

  @Test
  void theRunResumes(@TempDir Path folder) throws IOException {
    Path old = Axlat.copyRun(STORED, folder.resolve("old"));
    Axlat resumed = Axlat.resume(old, "time.steps=12").succeeds().says("steps 5 to 12");
    assertFalse(resumed.err().contains("warning"), resumed.err());

    Path fresh = folder.resolve("fresh");
    Axlat.run(STORED.resolve("run.toml"), fresh, "time.steps=12").succeeds();
    for (String name : List.of("state.arrow", "series.arrow", "spectra.arrow")) {
      Table expected = Table.read(fresh.resolve(name));
      Table actual = Table.read(old.resolve(name));
      for (Column column : expected.columns()) {
        assertArrayEquals(
            expected.numbers(column.name()), actual.numbers(column.name()), 1e-11, column.name());
      }
    }
  }
}
