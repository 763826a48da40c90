package org.axlat.driver.report;

import static org.axlat.driver.report.plot.Chart.Stroke.FAINT;
import static org.axlat.driver.report.plot.Chart.Stroke.SOLID;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axlat.driver.files.Table;
import org.axlat.driver.report.plot.Chart;
import org.axlat.driver.report.plot.Numbers;
import org.axlat.driver.report.plot.Palette;
import org.axlat.driver.run.Health;
import org.axlat.kernel.Observable;

/** The charts of a series, with those of single members faint behind a mean. */
record SeriesSection(Columns series, List<Columns> members) {
  static final String TIME = "time t";
  private static final String PART_PREFIX = "energy_";
  private static final String INK = "#1c2430";
  private static final String MEMBER = "#8fb4d9";

  static Columns columns(Table table) {
    return new Columns(table, "step", "time", "energy", "gauss", "n_cs");
  }

  void addCards(Page page, Health health) {
    if (series.has("mu")) {
      String from = "from " + Numbers.rounded(series.get("mu")[0], 4);
      page.card("Chemical potential μ", Numbers.rounded(series.last("mu"), 4), from);
    }
    page.card(
        "Chern-Simons number", Numbers.rounded(series.last("n_cs"), 4), "n_{cs} since step 0");
    page.card(
        "Drift of the " + health.driftName(),
        Numbers.rounded(health.drift(), 2),
        "of " + health.driftScale());
    addGaussCard(page);
  }

  void addGaussCard(Page page) {
    double worst = 0;
    for (double residual : series.get("gauss")) {
      worst = Math.max(worst, residual);
    }
    page.card("Gauss residual", Numbers.rounded(worst, 2), "the worst of any row");
  }

  void addTo(Page page) {
    List<Chart> charts = new ArrayList<>();
    add(charts, Observable.MU, new Chart("Chemical potential", TIME, "μ"));
    add(charts, Observable.N_CS, new Chart("Chern-Simons number", TIME, "n_{cs}"));
    charts.add(energies());
    charts.add(
        new Chart("Change of the total energy", TIME, "ρ(t) − ρ(0)")
            .add("", INK, SOLID, series.get("time"), energyChange()));
    Chart gauss = new Chart("Gauss’s law", TIME, "residual / largest term").logarithmicY();
    charts.add(gauss.add("", INK, SOLID, series.get("time"), series.get("gauss")));
    add(charts, Observable.PHI2, new Chart("Higgs field", TIME, "⟨|φ|^{2}⟩"));
    add(charts, Observable.AXION_MEAN, new Chart("Mean of the axion", TIME, "⟨a⟩"));
    Chart variance = new Chart("Variance of the axion", TIME, "⟨a^{2}⟩ − ⟨a⟩^{2}");
    add(charts, Observable.AXION_VARIANCE, variance.logarithmicY());
    add(charts, Observable.ITERATIONS, new Chart("Implicit solve", TIME, "iterates per step"));
    page.heading("Through time");
    if (series.count() > 1) {
      page.note("The mean over " + series.count() + " members; for Gauss’s law, the worst.");
    }
    page.charts(charts);
  }

  private void add(List<Chart> charts, Observable observable, Chart chart) {
    String column = observable.column();
    if (!series.has(column)) {
      return;
    }
    String name = "single members";
    for (Columns member : members) {
      if (member.has(column)) {
        chart.add(name, MEMBER, FAINT, member.get("time"), member.get(column));
        name = "";
      }
    }
    charts.add(
        chart.add(
            series.count() > 1 ? "mean" : "",
            Palette.distinct(0),
            SOLID,
            series.get("time"),
            series.get(column)));
  }

  private Chart energies() {
    Chart chart = new Chart("Energy and its parts", TIME, "energy density ρ").logarithmicY();
    double floor = addEnergy(chart, "total", INK, series.get("energy"));
    int index = 0;
    for (String column : series.names()) {
      if (column.startsWith(PART_PREFIX)) {
        String part = column.substring(PART_PREFIX.length()).replace('_', ' ');
        String name = part.equals("mu") ? "μ" : part.replace("higgs", "Higgs");
        floor =
            Math.min(floor, addEnergy(chart, name, Palette.distinct(index++), series.get(column)));
      }
    }
    return chart.noLowerThan(floor);
  }

  /**
   * Draws the size of an energy, since a potential may be negative. Returns how low the axis must
   * reach for it: to where it starts, but not into each dip on its way through zero.
   */
  private double addEnergy(Chart chart, String name, String colour, double[] values) {
    double[] sizes = new double[values.length];
    boolean negative = false;
    for (int row = 0; row < values.length; row++) {
      sizes[row] = Math.abs(values[row]);
      negative |= values[row] < 0;
    }
    chart.add(negative ? "|" + name + "|" : name, colour, SOLID, series.get("time"), sizes);
    double first = sizes[0];
    Arrays.sort(sizes);
    double typical = sizes[sizes.length / 2];
    double floor = (first > 0 ? Math.min(first, typical) : typical) / 10;
    return floor > 0 ? floor : Double.POSITIVE_INFINITY;
  }

  private double[] energyChange() {
    double[] energy = series.get("energy");
    return Arrays.stream(energy).map(value -> value - energy[0]).toArray();
  }
}
