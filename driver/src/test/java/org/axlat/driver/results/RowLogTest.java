package org.axlat.driver.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowLogTest {
  private static final List<Column> COLUMNS =
      List.of(Column.integer("step", "n"), Column.real("x", "n/3"));
  private static final int END = 9000;

  private static void add(RowLog log, int from, int to) {
    IntStream.range(from, to).forEach(step -> log.add(new double[] {step, step / 3.0}));
    log.publish(Map.of());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4095, 4096, 4097, 8192})
  void aLongLogCutAtAnyBatchEdgeEndsTheSame(int cut, @TempDir Path folder) throws IOException {
    Path whole = folder.resolve("whole.arrow");
    Path pieces = folder.resolve("pieces.arrow");
    try (RowLog unbroken = new RowLog(whole, COLUMNS);
        RowLog killed = new RowLog(pieces, COLUMNS);
        RowLog resumed = new RowLog(pieces, COLUMNS)) {
      add(unbroken, 0, END);
      add(killed, 0, cut);
      add(killed, cut, cut + 5);
      try (TableReader saved = TableReader.open(pieces)) {
        resumed.forEachRowOf(
            saved,
            row -> {
              if (row[0] < cut) {
                resumed.add(row);
              }
            });
      }
      assertEquals(cut, resumed.rowsBefore(cut));
      add(resumed, cut, END);
    }
    assertEquals(-1, Files.mismatch(whole, pieces));
    assertArrayEquals(
        IntStream.range(0, END).mapToDouble(step -> step / 3.0).toArray(),
        Table.read(pieces).numbers("x"));
  }
}
