package org.axlat.driver.report;

import static org.axlat.driver.report.plot.Chart.Stroke.FAINT;
import static org.axlat.driver.report.plot.Chart.Stroke.SOLID;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.config.Probe;
import org.axlat.driver.files.Table;
import org.axlat.driver.health.Health;
import org.axlat.driver.report.plot.Chart;
import org.axlat.driver.report.plot.Numbers;
import org.axlat.driver.report.plot.Palette;
import org.axlat.kernel.Quantity;
import org.axlat.kernel.Quantity.Role;
import org.axlat.kernel.Theory;

/** The charts of a series, with those of single members faint behind a mean. */
record SeriesSection(Config config, Columns series, List<Columns> members) {
  static final String TIME = "time t";
  private static final String MEMBER = "#8fb4d9";

  static Columns columns(Table table) {
    return new Columns(table, "step", "time", "energy", "gauss", "n_cs");
  }

  static String timeLabel(Theory theory) {
    return Expansion.isIn(theory) ? "program time τ" : TIME;
  }

  /** Returns the columns that measure an error, of which an ensemble shows the worst. */
  static List<String> residuals(Theory theory) {
    return Stream.concat(Stream.of("gauss"), named(theory, Role.RESIDUAL)).toList();
  }

  private static Stream<String> named(Theory theory, Role role) {
    return theory.observables().stream().filter(q -> q.role() == role).map(Quantity::name);
  }

  void addCards(Page page, Health health) {
    if (series.has("scale_factor")) {
      String hubble = "H = " + Numbers.rounded(series.last("hubble"), 4);
      page.card("Scale factor s", Numbers.rounded(series.last("scale_factor"), 5), hubble);
    }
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
    Theory theory = config.theory();
    boolean expanding = Expansion.isIn(theory);
    List<String> residuals = residuals(theory);
    List<Quantity> single =
        theory.observables().stream()
            .filter(q -> q.role() != Role.ENERGY && q.role() != Role.ENERGY_PART)
            .filter(q -> series.has(q.name()))
            .toList();
    List<Chart> charts = new ArrayList<>();
    List<Chart> errors = new ArrayList<>();
    for (Caption caption : Caption.of(single, Caption.OF_SERIES)) {
      boolean residual = residuals.contains(caption.column());
      (residual ? errors : charts).add(chart(caption, residual ? List.of() : members));
    }
    List<String> parts = named(theory, Role.ENERGY_PART).filter(series::has).toList();
    EnergyCharts energy = new EnergyCharts(series, parts, timeLabel(theory));
    charts.add(energy.densities());
    charts.add(expanding ? energy.shares() : energy.change());
    charts.addAll(errors);
    page.heading("Through time");
    if (series.count() > 1) {
      page.note("The mean over " + series.count() + " members; for residuals, the worst.");
    }
    if (expanding) {
      page.note("Energies are physical densities, and H is the rate in cosmic time.");
    }
    page.charts(charts);
    addProbes(page);
  }

  private Chart chart(Caption caption, List<Columns> traces) {
    Chart chart = caption.chart(timeLabel(config.theory()));
    String name = "single members";
    for (Columns member : traces) {
      if (member.has(caption.column())) {
        chart.add(name, MEMBER, FAINT, member.get("time"), member.get(caption.column()));
        name = "";
      }
    }
    String own = traces.isEmpty() ? "" : "mean";
    return chart.add(
        own, Palette.distinct(0), SOLID, series.get("time"), series.get(caption.column()));
  }

  /** One chart for each field, with a line for each site. */
  private void addProbes(Page page) {
    List<Probe> probes =
        config.output().probes().stream().filter(probe -> series.has(probe.column())).toList();
    List<Chart> charts = new ArrayList<>();
    for (String field : probes.stream().map(Probe::field).distinct().toList()) {
      Chart chart = new Chart(field + " at chosen sites", timeLabel(config.theory()), field);
      int index = 0;
      for (Probe probe : probes.stream().filter(each -> each.field().equals(field)).toList()) {
        String site = List.of(probe.x(), probe.y(), probe.z()).toString();
        chart.add(
            site, Palette.distinct(index++), SOLID, series.get("time"), series.get(probe.column()));
      }
      charts.add(chart);
    }
    if (!charts.isEmpty()) {
      page.heading("Probes");
      page.charts(charts);
    }
  }
}
