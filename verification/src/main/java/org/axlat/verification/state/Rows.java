package org.axlat.verification.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axlat.verification.trial.SiteSource;

/** Rows along x, kept for the blocks that share them: the kernel computes only whole rows. */
final class Rows {
  private static final class Row {
    private final double[] values;
    private long number = -1;

    Row(int length) {
      values = new double[length];
    }
  }

  private final SiteSource source;
  private final int length;
  private final Map<String, List<Row>> kept = new HashMap<>();

  Rows(SiteSource source, int length) {
    this.source = source;
    this.length = length;
  }

  /** The row with the number z ny + y. It replaces the one that had the same place in a block. */
  double[] get(String name, int place, long number) {
    List<Row> rows = kept.computeIfAbsent(name, _ -> new ArrayList<>());
    while (rows.size() <= place) {
      rows.add(new Row(length));
    }
    Row row = rows.get(place);
    if (row.number != number) {
      source.read(name, number * length, row.values, length);
      row.number = number;
    }
    return row.values;
  }
}
