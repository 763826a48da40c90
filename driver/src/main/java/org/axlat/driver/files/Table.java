package org.axlat.driver.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.axlat.driver.console.BadInputException;

/** The numeric columns of a table that fits in memory, such as a series. */
public final class Table {
  private final Path path;
  private final List<Column> columns;
  private final Map<String, String> metadata;
  private final Map<String, double[]> numbers = new HashMap<>();
  private int rows;

  private Table(TableReader reader) {
    path = reader.path();
    columns = reader.columns();
    metadata = reader.metadata();
    List<DoubleStream.Builder> values = columns.stream().map(_ -> DoubleStream.builder()).toList();
    while (reader.nextBatch()) {
      rows += reader.rows();
      for (int column = 0; column < columns.size(); column++) {
        for (int row = 0; columns.get(column).isNumeric() && row < reader.rows(); row++) {
          Object value = reader.value(column, row);
          values.get(column).add(value instanceof Number n ? n.doubleValue() : Double.NaN);
        }
      }
    }
    reader.requireUndamaged();
    for (int column = 0; column < columns.size(); column++) {
      if (columns.get(column).isNumeric()) {
        numbers.put(columns.get(column).name(), values.get(column).build().toArray());
      }
    }
  }

  /** Reads a whole file. Nulls become NaN. */
  public static Table read(Path path) {
    try (TableReader reader = TableReader.open(path)) {
      return new Table(reader);
    }
  }

  public int rows() {
    return rows;
  }

  public List<Column> columns() {
    return columns;
  }

  public Map<String, String> metadata() {
    return metadata;
  }

  /** Returns whether there is a numeric column of that name. */
  public boolean has(String name) {
    return numbers.containsKey(name);
  }

  /** Returns a numeric column, which the file must have. The array is the table's own. */
  public double[] numbers(String name) {
    double[] values = numbers.get(name);
    if (values == null) {
      throw new BadInputException(path + " lacks the numeric column " + name);
    }
    return values;
  }
}
