package org.axlat.driver.ensemble;

import java.util.List;
import java.util.Map;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Format;
import org.axlat.driver.files.TableWriter;
import org.axlat.kernel.statistics.RateFit;

/** Writes summary.arrow. Any number of processes may: each puts the same file in place whole. */
public final class SummaryFile {
  private static final String MEMBERS_KEY = "axlat.members";
  private static final String BURN_IN_KEY = "axlat.burn_in";
  private static final List<Column> COLUMNS =
      List.of(
          Column.text(
              "quantity",
              "a rate, Gamma_diff or Gamma_5, or a curve: N_cs2, N_cs, mu or mu_correlation"),
          Column.real("time", "of a curve's point, since the time origin; NaN for a rate"),
          Column.real("value", "the rate, or the curve's mean over the members; N_cs = 4 n_cs"),
          Column.real("error", "its standard error, by jackknife; for a rate, half a 95 % margin"),
          Column.real("fit", "the fitted curve at this time; NaN for a rate"),
          Column.real("fit_from", "the first time of the fit window"),
          Column.real("fit_to", "the last time of the fit window"),
          Column.bool("linear", "whether the data show a linear regime; if not, there is no rate"),
          Column.text("verdict", "for a rate, the same in words, and any doubt about the runs"),
          Column.text("method", "how a rate was found"));

  private SummaryFile() {}

  public static void write(Summary summary) {
    Ensemble ensemble = summary.ensemble();
    Map<String, String> metadata =
        Map.of(
            Format.CONFIG_KEY,
            ConfigWriter.toml(ensemble.config()),
            MEMBERS_KEY,
            Integer.toString(summary.members().size()),
            BURN_IN_KEY,
            Double.toString(summary.options().burnIn()));
    try (TableWriter table =
        new TableWriter(ensemble.path().resolve(Ensemble.SUMMARY), COLUMNS, metadata)) {
      for (Rate rate : summary.rates()) {
        RateFit fit = rate.fit();
        RateFit.Point point = new RateFit.Point(Double.NaN, fit.value(), fit.error(), Double.NaN);
        String verdict = summary.withCaveat(rate.reason());
        addRow(table, rate.label(), point, rate, verdict, rate.method().description());
      }
      for (Rate rate : summary.curves()) {
        for (RateFit.Point point : rate.fit().curve()) {
          addRow(table, rate.method().curve(), point, rate, "", "");
        }
      }
      table.commit();
    }
  }

  private static void addRow(
      TableWriter table,
      String quantity,
      RateFit.Point point,
      Rate rate,
      String verdict,
      String method) {
    table.addRow(
        quantity,
        point.time(),
        point.mean(),
        point.error(),
        point.fitted(),
        rate.fit().from(),
        rate.fit().to(),
        rate.isLinear(),
        verdict,
        method);
  }
}
