package org.axlat.driver.run;

import java.util.ArrayList;
import java.util.List;
import org.axlat.driver.console.Words;
import org.axlat.kernel.Observable;
import org.axlat.kernel.ThermalReport;
import org.jspecify.annotations.Nullable;

/** What the closing summary says of the physics, gathered from the rows of the series. */
final class Tally {
  private final int energy;
  private final int gauss;
  private final int chernSimons;
  private final int mu;
  private double[] first = {};
  private double[] last = {};
  private double widestEnergyChange;
  private double worstGauss;
  private @Nullable ThermalReport thermal;

  Tally(List<String> columns) {
    energy = columns.indexOf(Observable.ENERGY.column());
    gauss = columns.indexOf(Observable.GAUSS.column());
    chernSimons = columns.indexOf(Observable.N_CS.column());
    mu = columns.indexOf(Observable.MU.column());
  }

  void noteThermalStart(ThermalReport report) {
    thermal = report;
  }

  void add(double[] row) {
    last = row.clone();
    if (first.length == 0) {
      first = last;
    }
    widestEnergyChange = Math.max(widestEnergyChange, Math.abs(row[energy] - first[energy]));
    worstGauss = Math.max(worstGauss, row[gauss]);
  }

  /** Needs at least one row. */
  List<String> lines() {
    double scale = first[energy] == 0 ? 1 : Math.abs(first[energy]);
    List<String> lines = new ArrayList<>();
    lines.add(
        "  energy drift  "
            + Words.rounded((last[energy] - first[energy]) / scale, 2)
            + (first[energy] == 0 ? "" : " of the starting energy")
            + " (at most "
            + Words.rounded(widestEnergyChange / scale, 2)
            + ")");
    lines.add("  Gauss's law   worst residual " + Words.rounded(worstGauss, 2));
    lines.add("  n_cs          " + Words.rounded(last[chernSimons], 6));
    if (mu >= 0) {
      lines.add(
          "  mu            " + Words.rounded(first[mu], 6) + " -> " + Words.rounded(last[mu], 6));
    }
    if (thermal != null) {
      lines.add("  thermal start " + ThermalRecord.describe(thermal));
    }
    return lines;
  }
}
