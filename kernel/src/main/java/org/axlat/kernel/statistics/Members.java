package org.axlat.kernel.statistics;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Evenly spaced series of equal length, one for each independent run. */
final class Members {
  /** An error from fewer samples is itself too uncertain to judge a window by. */
  private static final int ENOUGH_SAMPLES = 8;

  private static final int SHORTEST_PIECE = 128;
  private static final int PIECE_PER_WINDOW_END = 4;

  private final double[][] series;
  private final double interval;
  private final boolean centred;

  private Members(double[][] series, double interval, boolean centred) {
    this.series = series;
    this.interval = interval;
    this.centred = centred;
  }

  /** Checks a user's series, and drops the burn-in. */
  static Members of(double[][] series, double interval, FitOptions options) {
    if (series.length == 0 || series[0].length == 0) {
      throw new IllegalArgumentException("there must be at least one member with one row");
    }
    requirePositive("interval", interval);
    for (int member = 0; member < series.length; member++) {
      if (series[member].length != series[0].length) {
        throw new IllegalArgumentException("member " + member + " differs in length from member 0");
      }
      if (!Arrays.stream(series[member]).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("member " + member + " holds NaN or infinity");
      }
    }
    Members all = new Members(series, interval, false);
    int first = Lags.rowAtOrAfter(options.burnIn(), interval);
    if (first > all.lastRow()) {
      throw new IllegalArgumentException("a burn-in of " + options.burnIn() + " leaves no row");
    }
    return first == 0 ? all : all.rows(first, all.lastRow());
  }

  static void requirePositive(String name, double value) {
    if (!(Double.isFinite(value) && value > 0)) {
      throw new IllegalArgumentException(name + " is " + value + ", but must be above 0");
    }
  }

  int count() {
    return series.length;
  }

  int lastRow() {
    return series[0].length - 1;
  }

  Members firstHalf() {
    return rows(0, lastRow() / 2);
  }

  Members secondHalf() {
    return rows(lastRow() - lastRow() / 2, lastRow());
  }

  private Members rows(int first, int last) {
    return map(x -> Arrays.copyOfRange(x, first, last + 1));
  }

  /** Cuts a few long stationary series into more, which count as independent. */
  Members inPieces(FitOptions options) {
    int rows = series[0].length;
    double windowEnd = options.hasWindow() ? options.to() / interval : 0;
    double shortest = Math.max(SHORTEST_PIECE, PIECE_PER_WINDOW_END * windowEnd);
    int pieces = Math.clamp((int) (rows / shortest), 1, Math.ceilDiv(ENOUGH_SAMPLES, count()));
    int length = rows / pieces;
    double[][] cut = new double[count() * pieces][];
    for (int i = 0; i < cut.length; i++) {
      int start = i % pieces * length;
      cut[i] = Arrays.copyOfRange(series[i / pieces], start, start + length);
    }
    return new Members(cut, interval, centred);
  }

  /** Takes off the mean over the members, row by row. Their products are then covariances. */
  Members centred() {
    double[] mean = new double[series[0].length];
    // About the first member, so that equal members leave exactly zero.
    for (double[] x : series) {
      Arrays.setAll(mean, row -> mean[row] + (x[row] - series[0][row]) / count());
    }
    Members deviations =
        map(
            x -> {
              double[] deviation = new double[x.length];
              Arrays.setAll(deviation, row -> x[row] - series[0][row] - mean[row]);
              return deviation;
            });
    return new Members(deviations.series, interval, true);
  }

  Members times(double factor) {
    return map(x -> Arrays.stream(x).map(value -> factor * value).toArray());
  }

  /** Returns what each member has gained since its first row. */
  Members gains() {
    return map(x -> Arrays.stream(x).map(value -> value - x[0]).toArray());
  }

  /** Returns the running integral over time, by the trapezoid rule. */
  Members integral() {
    return map(
        x -> {
          double[] sum = new double[x.length];
          for (int row = 1; row < x.length; row++) {
            sum[row] = sum[row - 1] + interval * (x[row - 1] + x[row]) / 2;
          }
          return sum;
        });
  }

  private Members map(UnaryOperator<double[]> change) {
    return new Members(
        Arrays.stream(series).map(change).toArray(double[][]::new), interval, centred);
  }

  /** Averages x(lag) over the members. */
  Jackknife mean(Lags lags) {
    return Jackknife.ofMeans(curves(lags, (member, lag) -> series[member][lag]));
  }

  /** Averages the product of the gains of x and y from t to t + lag, over the first origins t. */
  Jackknife gainProducts(Members other, Lags lags, int mostOrigins) {
    return moments(
        lags,
        (member, lag) -> {
          double[] x = series[member];
          double[] y = other.series[member];
          int origins = Math.min(mostOrigins, x.length - lag);
          double sum = 0;
          for (int t = 0; t < origins; t++) {
            sum += (x[t + lag] - x[t]) * (y[t + lag] - y[t]);
          }
          return sum / origins;
        });
  }

  /**
   * Averages x(t) x(t + lag) over the origins that the longest lag allows. With the same origins at
   * every lag, a spread that changes with t scales the curve but cannot tilt it.
   */
  Jackknife products(Lags lags) {
    int origins = series[0].length - lags.longest();
    return moments(
        lags,
        (member, lag) -> {
          double[] x = series[member];
          double sum = 0;
          for (int t = 0; t < origins; t++) {
            sum += x[t] * x[t + lag];
          }
          return sum / origins;
        });
  }

  private Jackknife moments(Lags lags, Statistic statistic) {
    double[][] curves = curves(lags, statistic);
    return centred ? Jackknife.ofCentralMoments(curves) : Jackknife.ofMeans(curves);
  }

  private double[][] curves(Lags lags, Statistic statistic) {
    double[][] curves = new double[count()][lags.count()];
    for (int member = 0; member < count(); member++) {
      for (int i = 0; i < lags.count(); i++) {
        curves[member][i] = statistic.of(member, lags.row(i));
      }
    }
    return curves;
  }

  private interface Statistic {
    double of(int member, int lag);
  }
}
