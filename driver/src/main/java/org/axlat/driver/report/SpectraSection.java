package org.axlat.driver.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.files.Table;
import org.axlat.driver.report.plot.Chart;
import org.axlat.kernel.Quantity;
import org.axlat.kernel.Theory;

/** Each spectrum at a few times, from the first to the last. */
final class SpectraSection {
  /** A sum of two others, the shells' own places, and what has a section of its own. */
  private static final List<String> LEFT_OUT =
      List.of("magnetic", "k", "k_mean", "modes", WaveSection.PLUS, WaveSection.MINUS);

  private SpectraSection() {}

  static Columns columns(Table table) {
    return new Columns(table, "step", "time", "k", "modes");
  }

  static String waveNumberLabel(Theory theory) {
    return (Expansion.isIn(theory) ? "comoving " : "") + "wave number k";
  }

  static void add(Page page, Config config, Optional<Columns> series, Optional<Columns> spectra) {
    page.heading("Spectra");
    if (spectra.isEmpty()) {
      page.note("There are none to show. The setting output.spectra_every asks for them.");
      return;
    }
    List<SpectrumAtTime> times = SpectrumAtTime.allOf(spectra.get());
    List<Quantity> shown =
        config.theory().spectra().stream()
            .filter(q -> spectra.get().has(q.name()) && !LEFT_OUT.contains(q.name()))
            .toList();
    List<Chart> charts = new ArrayList<>();
    for (Caption caption : Caption.of(shown, Caption.OF_SPECTRA)) {
      Chart chart = caption.chart(waveNumberLabel(config.theory()));
      if (caption.column().endsWith("_minus") && !charts.isEmpty()) {
        chart.sharingYWith(charts.getLast());
      }
      charts.add(SpectrumAtTime.draw(chart, times, at -> at.get(caption.column())));
    }
    page.note(SpectrumAtTime.describe(times));
    page.charts(charts);
    if (spectra.get().has(WaveSection.PLUS) && spectra.get().has(WaveSection.MINUS)) {
      series.ifPresent(rows -> WaveSection.add(page, config, rows, times));
    }
  }
}
