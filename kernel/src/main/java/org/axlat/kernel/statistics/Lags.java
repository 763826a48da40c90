package org.axlat.kernel.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The rows since the origin at which a curve has its points, rising from 0. */
final class Lags {
  private static final int PER_OCTAVE = 16;
  private static final int MOST_EVEN = 512;

  /** Lags beyond this part of a series have too few origins to add anything. */
  private static final int SERIES_PER_LONGEST_LAG = 4;

  /** A time that is a whole number of rows but for rounding counts as that row. */
  private static final double ROW_ROUNDING = 1e-9;

  private final int[] rows;
  private final double interval;

  private Lags(int[] rows, double interval) {
    this.rows = rows;
    this.interval = interval;
  }

  /** Returns lags that thin out as they grow, and hold every power of two. */
  static Lags inOctaves(int longest, double interval) {
    return new Lags(
        IntStream.iterate(
                0,
                lag -> lag <= longest,
                lag -> lag + Math.max(1, Integer.highestOneBit(lag) / PER_OCTAVE))
            .toArray(),
        interval);
  }

  static Lags even(int longest, double interval) {
    int stride = Math.max(1, Math.ceilDiv(longest, MOST_EVEN));
    return new Lags(
        IntStream.rangeClosed(0, longest / stride).map(i -> i * stride).toArray(), interval);
  }

  /**
   * Returns the lags for averages over origins: up to a quarter of the series, or for a chosen
   * window up to half of it, since each half is fitted too.
   */
  static Lags forEveryOrigin(int lastRow, double interval, FitOptions options) {
    int longest = lastRow / SERIES_PER_LONGEST_LAG;
    if (options.hasWindow()) {
      longest = Math.clamp(rowAtOrBefore(options.to(), interval), longest, lastRow / 2);
    }
    return inOctaves(longest, interval).withEndsOf(options, longest);
  }

  /** Adds both ends and the middle of a chosen window, and the longest lag allowed. */
  Lags withEndsOf(FitOptions options, int longest) {
    if (!options.hasWindow()) {
      return this;
    }
    int first = rowAtOrAfter(options.from());
    int last = rowAtOrBefore(options.to());
    IntStream ends = IntStream.of(first, first + (last - first) / 2, last, longest);
    return new Lags(
        IntStream.concat(Arrays.stream(rows), ends.filter(row -> row <= longest))
            .sorted()
            .distinct()
            .toArray(),
        interval);
  }

  /** Returns the lags up to that with the index given. */
  Lags through(int index) {
    return new Lags(Arrays.copyOf(rows, index + 1), interval);
  }

  int count() {
    return rows.length;
  }

  int row(int index) {
    return rows[index];
  }

  int longest() {
    return rows[rows.length - 1];
  }

  /** Returns a negative number for a row that is no lag. */
  int indexOf(int row) {
    return Arrays.binarySearch(rows, row);
  }

  int indexAtOrBefore(int row) {
    int index = indexOf(row);
    return index >= 0 ? index : -index - 2;
  }

  double[] times() {
    return Arrays.stream(rows).mapToDouble(row -> row * interval).toArray();
  }

  int rowAtOrAfter(double time) {
    return rowAtOrAfter(time, interval);
  }

  int rowAtOrBefore(double time) {
    return rowAtOrBefore(time, interval);
  }

  static int rowAtOrAfter(double time, double interval) {
    return (int) Math.ceil(time / interval * (1 - ROW_ROUNDING));
  }

  static int rowAtOrBefore(double time, double interval) {
    return (int) Math.floor(time / interval * (1 + ROW_ROUNDING));
  }
}
