package org.axlat.driver.report;

import static org.axlat.driver.report.plot.Chart.Stroke.SOLID;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.axlat.driver.config.Afterwards;
import org.axlat.driver.config.Config;
import org.axlat.driver.console.Words;
import org.axlat.driver.report.plot.Chart;
import org.axlat.driver.report.plot.Numbers;
import org.axlat.driver.report.plot.Palette;

/** The gravitational waves of each helicity, during the run and today. */
record WaveSection(Page page, WaveShares shares, List<SpectrumAtTime> times) {
  static final String PLUS = "gw_plus";
  static final String MINUS = "gw_minus";
  private static final String[] BOTH = {PLUS, MINUS};

  /** A Planck mass typed with three digits is right to this. */
  private static final double MASS_SLACK = 0.01;

  static void add(Page page, Config config, Columns series, List<SpectrumAtTime> all) {
    WaveShares shares = new WaveShares(config, series);
    List<SpectrumAtTime> times = all.stream().filter(at -> shares.density(at.time()) > 0).toList();
    page.heading("Gravitational waves");
    if (times.isEmpty()) {
      page.note("The series has no positive energy density that Ω could refer to.");
      return;
    }
    WaveSection section = new WaveSection(page, shares, times);
    section.addDuringTheRun();
    config
        .output()
        .afterwards()
        .ifPresentOrElse(
            section::addToday,
            () -> page.note("For today’s frequency and h^{2}Ω, set report.mass_unit_gev."));
  }

  private void addDuringTheRun() {
    SpectrumAtTime last = times.getLast();
    double total = shares.total(last, BOTH);
    double polarisation = (shares.total(last, PLUS) - shares.total(last, MINUS)) / total;
    page.html().open("div", "cards");
    page.card("Ω of the waves", Numbers.rounded(total, 3), "at " + when(last));
    page.card("Polarisation", Numbers.rounded(polarisation, 3), "(Ω_{+} − Ω_{−})/Ω");
    page.html().close("div");
    boolean onRows = times.stream().allMatch(at -> shares.hasRowAt(at.time()));
    page.note(
        "Ω is their energy density over "
            + (shares.hasBackground() ? "the background’s, 3 M_{P}^{2} H^{2}" : "the fields’")
            + (onRows ? ". " : ", which is interpolated between the rows of the series. ")
            + SpectrumAtTime.describe(times));
    Chart plus = spectrum("Waves of helicity +");
    Chart minus = spectrum("Waves of helicity −").sharingYWith(plus);
    Chart both = spectrum("Waves of both helicities").sharingYWith(plus);
    Chart history =
        new Chart("All shells together", SeriesSection.timeLabel(shares.config().theory()), "Ω");
    page.charts(
        List.of(
            SpectrumAtTime.draw(plus, times, at -> shares.perLogK(at, PLUS)),
            SpectrumAtTime.draw(minus, times, at -> shares.perLogK(at, MINUS)),
            SpectrumAtTime.draw(both, times, at -> shares.perLogK(at, BOTH)),
            byHelicity(
                history,
                times.stream().mapToDouble(SpectrumAtTime::time).toArray(),
                columns -> times.stream().mapToDouble(at -> shares.total(at, columns)).toArray())));
  }

  private Chart spectrum(String title) {
    String k = SpectraSection.waveNumberLabel(shares.config().theory());
    return new Chart(title, k, "dΩ/d ln k").logarithmicY();
  }

  private static Chart byHelicity(Chart chart, double[] x, Function<String[], double[]> values) {
    return chart
        .logarithmicY()
        .add("total", Palette.INK, SOLID, x, values.apply(BOTH))
        .add("helicity +", Palette.distinct(0), SOLID, x, values.apply(new String[] {PLUS}))
        .add("helicity −", Palette.distinct(1), SOLID, x, values.apply(new String[] {MINUS}));
  }

  private void addToday(Afterwards assumed) {
    SpectrumAtTime last = times.getLast();
    Redshift redshift = new Redshift(assumed, shares.density(last.time()));
    page.heading("The waves today");
    if (redshift.temperature() > redshift.hottest()) {
      page.notice(
          ("They are left out: report.reheating_gev is " + plain(redshift.temperature()))
              + (", but the energy at " + when(last) + " heats a plasma only to ")
              + (plain(redshift.hottest()) + " GeV."));
      return;
    }
    addDoubts(assumed, last);
    double s = shares.scaleFactor(last.time());
    double[] hertz = Arrays.stream(last.get("k")).map(k -> redshift.frequency(k / s)).toArray();
    Function<String[], double[]> today =
        columns -> Arrays.stream(shares.perLogK(last, columns)).map(redshift::abundance).toArray();
    double[] both = today.apply(BOTH);
    int peak = IntStream.range(0, both.length).reduce(0, (i, j) -> both[j] > both[i] ? j : i);
    double total = redshift.abundance(shares.total(last, BOTH));
    page.html().open("div", "cards");
    page.card("h^{2}Ω today", Numbers.rounded(total, 3), "in all shells");
    if (total > 0) {
      String height = "h^{2} dΩ/d ln f = " + Numbers.rounded(both[peak], 3);
      page.card("Peak", Numbers.rounded(hertz[peak], 3) + " Hz", height);
    }
    page.html().close("div");
    page.note(assumptions(redshift, last));
    Chart chart = new Chart("Spectrum today", "frequency f in Hz", "h^{2} dΩ/d ln f");
    page.charts(List.of(byHelicity(chart.logarithmicX(), hertz, today)));
  }

  private void addDoubts(Afterwards assumed, SpectrumAtTime last) {
    double planckMass = shares.planckMass() * assumed.massUnit();
    if (Math.abs(planckMass / Redshift.PLANCK_MASS_GEV - 1) > MASS_SLACK) {
      page.warning(
          ("in this unit the run’s Planck mass is " + plain(planckMass) + " GeV, and not ")
              + (plain(Redshift.PLANCK_MASS_GEV) + "; check report.mass_unit_gev"));
    }
    double horizon = shares.horizon(last.time());
    if (last.shellWidth() < horizon) {
      page.warning(
          ("waves with k below sH = " + plain(horizon) + " are still outside the horizon, and do")
              + " not yet redshift as radiation; run longer");
    }
  }

  private static String assumptions(Redshift redshift, SpectrumAtTime last) {
    Afterwards assumed = redshift.assumed();
    return ("This takes the unit of mass to be " + Numbers.rounded(assumed.massUnit(), 6))
        + (" GeV, and the waves to be free radiation from " + when(last) + " on. ")
        + (assumed.temperature().isPresent()
            ? "The universe then has w = " + Numbers.rounded(assumed.w(), 4) + ", until it is"
            : "The universe then turns at once into")
        + (" a plasma at " + Numbers.rounded(redshift.temperature(), 3) + " GeV with g_{*} = ")
        + (Numbers.rounded(assumed.degreesOfFreedom(), 6) + ", whose entropy is conserved.");
  }

  private static String when(SpectrumAtTime at) {
    return "time " + Numbers.rounded(at.time(), 6);
  }

  private static String plain(double value) {
    return Words.rounded(value, 4);
  }
}
