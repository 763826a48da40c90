package org.axlat.kernel.statistics;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Evenly spaced series of equal length, one for each independent run. */
final class Members {
  /** An error from fewer samples is itself too uncertain to judge a window by. */
  private static final int ENOUGH_SAMPLES = 8;

  private static final int SHORTEST_PIECE = 128;
  private static final int LAGS_PER_OCTAVE = 16;
  private static final int MOST_EVEN_LAGS = 512;

  private final double[][] series;
  private final double interval;

  Members(double[][] series, double interval) {
    if (series.length == 0 || series[0].length == 0) {
      throw new IllegalArgumentException("there must be at least one member with one row");
    }
    if (!(Double.isFinite(interval) && interval > 0)) {
      throw new IllegalArgumentException("interval is " + interval + ", but must be above 0");
    }
    for (int member = 0; member < series.length; member++) {
      if (series[member].length != series[0].length) {
        throw new IllegalArgumentException("member " + member + " differs in length from member 0");
      }
      if (!Arrays.stream(series[member]).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("member " + member + " holds NaN or infinity");
      }
    }
    this.series = series;
    this.interval = interval;
  }

  int lastRow() {
    return series[0].length - 1;
  }

  /** Cuts a few long stationary series into more, which count as independent. */
  Members inPieces() {
    int rows = series[0].length;
    int wanted = Math.ceilDiv(ENOUGH_SAMPLES, series.length);
    int pieces = Math.clamp(rows / SHORTEST_PIECE, 1, wanted);
    int length = rows / pieces;
    double[][] cut = new double[series.length * pieces][];
    for (int i = 0; i < cut.length; i++) {
      int start = i % pieces * length;
      cut[i] = Arrays.copyOfRange(series[i / pieces], start, start + length);
    }
    return new Members(cut, interval);
  }

  /** Returns lags from 0 to longest that thin out as they grow, and hold every power of two. */
  static int[] octaveLags(int longest) {
    return IntStream.iterate(
            0,
            lag -> lag <= longest,
            lag -> lag + Math.max(1, Integer.highestOneBit(lag) / LAGS_PER_OCTAVE))
        .toArray();
  }

  /** Returns evenly spaced lags from 0 to longest. */
  static int[] evenLags(int longest) {
    int stride = Math.max(1, Math.ceilDiv(longest, MOST_EVEN_LAGS));
    return IntStream.rangeClosed(0, longest / stride).map(i -> i * stride).toArray();
  }

  double[] times(int[] lags) {
    return Arrays.stream(lags).mapToDouble(lag -> lag * interval).toArray();
  }

  /** Averages pair(x(0), x(lag)) over the members. */
  Jackknife fromStart(int[] lags, DoubleBinaryOperator pair) {
    return average(lags, pair, 1);
  }

  /** Averages pair(x(t), x(t + lag)) over the members and every t. */
  Jackknife fromEveryOrigin(int[] lags, DoubleBinaryOperator pair) {
    return average(lags, pair, Integer.MAX_VALUE);
  }

  private Jackknife average(int[] lags, DoubleBinaryOperator pair, int mostOrigins) {
    double[][] curves = new double[series.length][lags.length];
    for (int member = 0; member < series.length; member++) {
      double[] x = series[member];
      for (int i = 0; i < lags.length; i++) {
        int origins = Math.min(mostOrigins, x.length - lags[i]);
        double sum = 0;
        for (int t = 0; t < origins; t++) {
          sum += pair.applyAsDouble(x[t], x[t + lags[i]]);
        }
        curves[member][i] = sum / origins;
      }
    }
    return new Jackknife(curves);
  }
}
