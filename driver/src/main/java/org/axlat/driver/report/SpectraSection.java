package org.axlat.driver.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.axlat.driver.files.Table;
import org.axlat.driver.report.plot.Chart;
import org.axlat.kernel.Spectrum;

/** Each spectrum at a few times, from the first to the last. */
final class SpectraSection {
  private static final int MOST_TIMES = 12;
  private static final String WAVE_NUMBER = "wave number k";
  private static final String ENERGY = "energy density in the shell";

  private final Columns spectra;

  /** The first row of each time, then the number of rows. */
  private final List<Integer> starts = new ArrayList<>();

  private SpectraSection(Columns spectra) {
    this.spectra = spectra;
    double[] time = spectra.get("time");
    for (int row = 0; row < time.length; row++) {
      if (row == 0 || time[row] != time[row - 1]) {
        starts.add(row);
      }
    }
    starts.add(time.length);
  }

  static Columns columns(Table table) {
    return new Columns(table, "step", "time", "k");
  }

  static void add(Page page, Optional<Columns> spectra) {
    page.heading("Spectra");
    if (spectra.isPresent()) {
      new SpectraSection(spectra.get()).addTo(page);
    } else {
      page.note("There are none to show. The setting output.spectra_every asks for them.");
    }
  }

  private void addTo(Page page) {
    List<Chart> charts = new ArrayList<>();
    Chart plus = logarithmic("Magnetic, helicity + (curl A = +k A)", ENERGY);
    Chart minus = logarithmic("Magnetic, helicity − (curl A = −k A)", ENERGY).sharingYWith(plus);
    add(charts, Spectrum.MAGNETIC_PLUS, plus);
    add(charts, Spectrum.MAGNETIC_MINUS, minus);
    add(charts, Spectrum.ELECTRIC, logarithmic("Electric", ENERGY));
    add(charts, Spectrum.HELICITY, new Chart("Helicity", WAVE_NUMBER, "⟨A·B⟩ in the shell"));
    add(charts, Spectrum.HIGGS, logarithmic("Higgs field", "⟨|φ|^{2}⟩ in the shell"));
    add(charts, Spectrum.AXION, logarithmic("Axion", "variance in the shell"));
    int times = starts.size() - 1;
    page.note(
        (times > MOST_TIMES ? MOST_TIMES + " of the " + times : "All")
            + " recorded times"
            + (spectra.count() > 1 ? ", as the mean over " + spectra.count() + " members." : "."));
    page.charts(charts);
  }

  private static Chart logarithmic(String title, String yLabel) {
    return new Chart(title, WAVE_NUMBER, yLabel).logarithmicY();
  }

  private void add(List<Chart> charts, Spectrum spectrum, Chart chart) {
    if (!spectra.has(spectrum.column())) {
      return;
    }
    double[] time = spectra.get("time");
    chart.logarithmicX().colouredByTime(time[0], time[time.length - 1]);
    int times = starts.size() - 1;
    int shown = Math.min(times, MOST_TIMES);
    for (int i = 0; i < shown; i++) {
      int which = (int) Math.round((double) i * (times - 1) / Math.max(shown - 1, 1));
      int from = starts.get(which);
      int to = starts.get(which + 1);
      chart.addAtTime(
          time[from],
          Arrays.copyOfRange(spectra.get("k"), from, to),
          Arrays.copyOfRange(spectra.get(spectrum.column()), from, to));
    }
    charts.add(chart);
  }
}
