package org.axlat.driver.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;

/** The series or spectra of a run, or their mean over members. */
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

  /**
   * Averages in another member, as far as their rows fall on the same steps: members that end at a
   * scale factor differ in length. Of the residuals it keeps the worst.
   */
  void include(Columns other, List<String> residuals) {
    int mismatch = Arrays.mismatch(get("step"), other.get("step"));
    if (!names().equals(other.names()) || mismatch == 0) {
      return;
    } else if (mismatch > 0) {
      values.replaceAll((_, column) -> Arrays.copyOf(column, mismatch));
    }
    count++;
    for (String name : names()) {
      double[] mean = get(name);
      double[] next = other.get(name);
      boolean worst = residuals.contains(name);
      for (int row = 0; row < mean.length; row++) {
        if (!worst) {
          mean[row] += (next[row] - mean[row]) / count;
        } else if (Math.abs(next[row]) > Math.abs(mean[row])) {
          mean[row] = next[row];
        }
      }
    }
  }

  Columns copy() {
    Columns copy = new Columns(metadata);
    values.forEach((name, column) -> copy.values.put(name, column.clone()));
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
