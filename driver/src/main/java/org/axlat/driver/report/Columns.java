package org.axlat.driver.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.kernel.Observable;

/** The series or spectra of a run, or their mean over members. For gauss it keeps the worst. */
final class Columns {
  private final Map<String, double[]> values = new LinkedHashMap<>();
  private final Map<String, String> metadata;
  private int count = 1;

  private Columns(Map<String, String> metadata) {
    this.metadata = metadata;
  }

  /** Takes over the arrays of a table, which must have the columns named. */
  Columns(Table table, String... required) {
    this(table.metadata());
    for (String name : required) {
      values.put(name, table.numbers(name));
    }
    for (Column column : table.columns()) {
      if (column.isNumeric()) {
        values.put(column.name(), table.numbers(column.name()));
      }
    }
  }

  /** Averages in another member, unless its rows fall on other steps. */
  void include(Columns other) {
    if (!names().equals(other.names()) || !Arrays.equals(get("step"), other.get("step"))) {
      return;
    }
    count++;
    for (String name : names()) {
      double[] mean = get(name);
      double[] next = other.get(name);
      boolean worst = name.equals(Observable.GAUSS.column());
      for (int row = 0; row < mean.length; row++) {
        mean[row] =
            worst ? Math.max(mean[row], next[row]) : mean[row] + (next[row] - mean[row]) / count;
      }
    }
  }

  /** Returns a copy of those of the columns that it has. */
  Columns copyOf(String... names) {
    Columns copy = new Columns(metadata);
    for (String name : names) {
      if (has(name)) {
        copy.values.put(name, get(name).clone());
      }
    }
    return copy;
  }

  Map<String, String> metadata() {
    return metadata;
  }

  /** Returns how many runs the values rest on. */
  int count() {
    return count;
  }

  Set<String> names() {
    return values.keySet();
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns a column, or no rows if there is none of that name. */
  double[] get(String name) {
    return values.getOrDefault(name, new double[0]);
  }

  double last(String name) {
    double[] column = get(name);
    return column.length == 0 ? Double.NaN : column[column.length - 1];
  }
}
