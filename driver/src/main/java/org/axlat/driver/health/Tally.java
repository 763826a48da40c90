package org.axlat.driver.health;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.axlat.driver.config.Config;
import org.axlat.driver.console.Words;
import org.axlat.driver.state.ThermalRecord;
import org.axlat.kernel.Observable;
import org.axlat.kernel.ThermalReport;
import org.jspecify.annotations.Nullable;

/** What the closing summary says of the physics, gathered from the rows of the series. */
public final class Tally {
  static final String SCALE_FACTOR = "scale_factor";

  /** Those that the run has are shown from the first row to the last. */
  private static final List<String> FOLLOWED =
      List.of(Observable.MU.column(), SCALE_FACTOR, "hubble");

  private final List<String> columns;
  private final Health health;
  private final int gauss;
  private final int chernSimons;
  private double[] first = {};
  private double[] last = {};
  private double worstGauss;
  private @Nullable ThermalReport thermal;

  public Tally(Config config, List<String> columns) {
    health = new Health(config, columns);
    gauss = columns.indexOf(Observable.GAUSS.column());
    chernSimons = columns.indexOf(Observable.N_CS.column());
    this.columns = columns;
  }

  public Health health() {
    return health;
  }

  public void noteThermalStart(ThermalReport report) {
    thermal = report;
  }

  public void add(double[] row) {
    last = row.clone();
    if (first.length == 0) {
      first = last;
    }
    health.add(row);
    worstGauss = Math.max(worstGauss, row[gauss]);
  }

  /** Needs at least one row. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "  %-15s %s of %s (at most %s)",
            health.driftName().split(" ", 2)[0] + " drift",
            Words.rounded(health.drift(), 2),
            health.driftScale(),
            Words.rounded(Math.abs(health.worstDrift()), 2)));
    lines.add("  Gauss's law     worst residual " + Words.rounded(worstGauss, 2));
    lines.add("  n_cs            " + Words.rounded(last[chernSimons], 6));
    for (String name : FOLLOWED) {
      int column = columns.indexOf(name);
      if (column >= 0) {
        String change = Words.rounded(first[column], 6) + " -> " + Words.rounded(last[column], 6);
        lines.add(String.format(Locale.ROOT, "  %-15s %s", name, change));
      }
    }
    if (thermal != null) {
      lines.add("  thermal start   " + ThermalRecord.describe(thermal));
    }
    return lines;
  }
}
