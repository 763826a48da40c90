package org.axlat.driver.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColumnsTest {
  @TempDir Path folder;

  private Columns member(double[]... rows) {
    Path file = folder.resolve("series.arrow");
    List<Column> columns =
        Stream.of("step", "xi", "friedmann").map(n -> Column.real(n, "")).toList();
    try (TableWriter writer = new TableWriter(file, columns, Map.of())) {
      Stream.of(rows).forEach(row -> writer.addRow(row[0], row[1], row[2]));
      writer.commit();
    }
    return new Columns(Table.read(file));
  }

  @Test
  void membersOfDifferentLengthsShareTheirCommonRowsAndTheWorstResidual() {
    Columns mean = member(new double[] {0, 1, 2}, new double[] {4, 2, 1}, new double[] {6, 9, 9});
    mean.include(
        member(new double[] {0, 3, 1}, new double[] {4, 4, -3}, new double[] {7, 9, 9}),
        List.of("friedmann"));
    assertEquals(2, mean.count());
    assertArrayEquals(new double[] {2, 3}, mean.get("xi"));
    assertArrayEquals(new double[] {2, -3}, mean.get("friedmann"));
  }
}
