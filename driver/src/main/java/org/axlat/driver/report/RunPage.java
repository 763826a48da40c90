package org.axlat.driver.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.axlat.driver.config.Config;
import org.axlat.driver.files.Table;
import org.axlat.driver.health.Health;
import org.axlat.driver.report.plot.Numbers;
import org.axlat.driver.results.RunFolder;
import org.axlat.driver.state.ThermalRecord;

/** The page of one run. */
final class RunPage {
  private record Series(Columns columns, Health health) {
    static Series of(Config config, Table table) {
      return new Series(SeriesSection.columns(table), Health.of(config, table));
    }
  }

  private RunPage() {}

  static void fill(Page page, RunFolder folder) {
    Config config = folder.config(List.of());
    page.begin("run", config);
    Path file = folder.resolve(RunFolder.SERIES);
    Optional<Series> series =
        page.read(file, () -> Series.of(config, Table.read(file)))
            .filter(found -> found.columns().get("step").length > 0);
    if (series.isPresent()) {
      addSeries(page, config, series.get().columns(), series.get().health());
    } else {
      page.notice("There are no rows to show. If the run has just begun, try again later.");
    }
    SpectraSection.add(
        page,
        config,
        series.map(Series::columns),
        page.table(folder.resolve(RunFolder.SPECTRA), SpectraSection::columns));
    SliceSection.add(page, folder.path(), "");
    page.settings(config);
  }

  private static void addSeries(Page page, Config config, Columns series, Health health) {
    long step = (long) series.last("step");
    health.warnings().forEach(page::warning);
    boolean atScaleFactor =
        config.untilScaleFactor().stream().anyMatch(end -> series.last("scale_factor") >= end);
    boolean ofSteps = config.steps() != Config.ENDLESS && !atScaleFactor;
    String place = "step " + step + (ofSteps ? " of " + config.steps() : "");
    if (step < config.steps() && !atScaleFactor && health.grade() != Health.Grade.BLOWN_UP) {
      page.notice("This run is going on or was stopped: its rows end at " + place + ".");
    }
    SeriesSection section = new SeriesSection(config, series, List.of());
    page.html().open("div", "cards");
    page.card("Time", Numbers.rounded(series.last("time"), 6), place);
    section.addCards(page, health);
    page.html().close("div");
    ThermalRecord.read(series.metadata())
        .ifPresent(report -> page.note("Thermal start: " + ThermalRecord.describe(report) + "."));
    section.addTo(page);
  }
}
