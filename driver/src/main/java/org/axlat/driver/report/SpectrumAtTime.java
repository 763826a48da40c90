package org.axlat.driver.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.axlat.driver.report.plot.Chart;

/** The rows of the spectra that belong to one time. */
record SpectrumAtTime(Columns spectra, int from, int to) {
  private static final int MOST_SHOWN = 12;

  static List<SpectrumAtTime> allOf(Columns spectra) {
    List<SpectrumAtTime> times = new ArrayList<>();
    double[] step = spectra.get("step");
    int from = 0;
    for (int row = 1; row <= step.length; row++) {
      if (row == step.length || step[row] != step[from]) {
        times.add(new SpectrumAtTime(spectra, from, row));
        from = row;
      }
    }
    return times;
  }

  /** Says which of the times {@link #draw} shows. */
  static String describe(List<SpectrumAtTime> times) {
    int members = times.getFirst().spectra.count();
    return (times.size() > MOST_SHOWN ? MOST_SHOWN + " of the " + times.size() : "All")
        + " recorded times"
        + (members > 1 ? ", as the mean over " + members + " members." : ".");
  }

  /** Draws a spectrum at a few times, from the first to the last. */
  static Chart draw(
      Chart chart, List<SpectrumAtTime> times, Function<SpectrumAtTime, double[]> values) {
    chart.logarithmicX().colouredByTime(times.getFirst().time(), times.getLast().time());
    int shown = Math.min(times.size(), MOST_SHOWN);
    for (int i = 0; i < shown; i++) {
      SpectrumAtTime at =
          times.get((int) Math.round((double) i * (times.size() - 1) / Math.max(shown - 1, 1)));
      chart.addAtTime(at.time(), at.get("k"), values.apply(at));
    }
    return chart;
  }

  double time() {
    return spectra.get("time")[from];
  }

  /** The shells lie at whole multiples of their width. */
  double shellWidth() {
    return spectra.get("k")[from];
  }

  /** Returns a column in the shells that hold modes; an empty shell would break the line. */
  double[] get(String column) {
    double[] modes = spectra.get("modes");
    double[] values = spectra.get(column);
    return IntStream.range(from, to)
        .filter(i -> modes[i] > 0)
        .mapToDouble(i -> values[i])
        .toArray();
  }
}
