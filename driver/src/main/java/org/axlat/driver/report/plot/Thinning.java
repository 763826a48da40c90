package org.axlat.driver.report.plot;

import java.util.Arrays;

/** Picks the rows of a long series to draw, so that no spike is lost. */
final class Thinning {
  private static final int BUCKETS = 500;

  private Thinning() {}

  /** Returns, in order, the first and last row and the lowest and highest of each bucket. */
  static int[] rowsToDraw(double[] values) {
    int[] rows = new int[2 * BUCKETS + 2];
    int count = values.length == 0 ? 0 : 1;
    int bucket = Math.ceilDiv(values.length, BUCKETS);
    for (int start = 1; start < values.length; start += bucket) {
      int lowest = start;
      int highest = start;
      for (int row = start + 1; row < Math.min(start + bucket, values.length); row++) {
        lowest = values[row] < values[lowest] ? row : lowest;
        highest = values[row] > values[highest] ? row : highest;
      }
      rows[count++] = Math.min(lowest, highest);
      if (lowest != highest) {
        rows[count++] = Math.max(lowest, highest);
      }
    }
    if (count > 0 && rows[count - 1] != values.length - 1) {
      rows[count++] = values.length - 1;
    }
    return Arrays.copyOf(rows, count);
  }
}
