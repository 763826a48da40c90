package org.axlat.driver.report;

import static org.axlat.driver.report.plot.Chart.Stroke.DASHED;
import static org.axlat.driver.report.plot.Chart.Stroke.SOLID;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.axlat.driver.ensemble.Rate;
import org.axlat.driver.ensemble.Summary;
import org.axlat.driver.report.plot.Chart;
import org.axlat.driver.report.plot.Numbers;
import org.axlat.driver.report.plot.Palette;
import org.axlat.kernel.statistics.RateFit;

/** An ensemble's rates, and the curves that they were fitted to. */
record FitSection(Summary summary) {
  /** The close view of a fit reaches this many times the end of its window. */
  private static final double CLOSE_VIEW = 2;

  void addWarnings(Page page) {
    summary.health().warnings().forEach(page::warning);
  }

  void addCards(Page page) {
    for (Rate rate : summary.rates().reversed()) {
      RateFit fit = rate.fit();
      String name = rate.kind() == Rate.Kind.DECAY ? "Decay rate Γ_{5}" : "Diffusion rate Γ_{diff}";
      if (rate.method() != Rate.Method.IMPLIED) {
        String value = rate.isLinear() ? number(fit) : "no linear regime";
        page.card(name, value, summary.withCaveat(window(rate)));
      } else if (rate.isLinear()) {
        page.card(name, number(fit), summary.withCaveat("implied by Γ_{5} = 6 Γ_{diff}/T^{3}"));
      }
    }
  }

  void addTo(Page page) {
    page.heading("Fits");
    summary.choices().ifPresent(choices -> page.note("In these fits " + choices + "."));
    List<Chart> charts = new ArrayList<>();
    for (Rate rate : summary.curves()) {
      boolean fitted = summary.rates().contains(rate);
      if (fitted && !rate.isLinear()) {
        String subject = rate.kind() == Rate.Kind.DECAY ? "Γ₅" : "diffusion";
        page.notice("For " + subject + " the data show " + rate.reason() + ".");
      }
      if (rate.kind() == Rate.Kind.DIFFUSION) {
        addDiffusion(charts, rate, fitted);
      } else {
        charts.add(rate.method() == Rate.Method.DRIFT ? drift(rate) : decay(rate));
      }
    }
    page.charts(charts);
  }

  private static void addDiffusion(List<Chart> charts, Rate rate, boolean fitted) {
    List<RateFit.Point> curve = rate.fit().curve();
    String origin = rate.method() == Rate.Method.ONE_ORIGIN ? SeriesSection.TIME : "time lag t";
    String model =
        rate.method() == Rate.Method.FREE_MU
            ? "offset + Γ_{diff} Vol t − pull of μ"
            : "⟨N_{cs}⟩^{2} + offset + Γ_{diff} Vol t";
    if (fitted) {
      double end = rate.isLinear() ? CLOSE_VIEW * rate.fit().to() : Double.MAX_VALUE;
      Chart close = new Chart("Chern-Simons diffusion", origin, "⟨N_{cs}^{2}⟩");
      addCurve(close, curve.stream().filter(point -> point.time() <= end).toList(), 1);
      charts.add(addFit(close, rate, model, 1));
    }
    Chart whole = new Chart("Mean square of N_{cs} = 4 n_{cs}", origin, "⟨N_{cs}^{2}⟩");
    addCurve(whole.logarithmicX().logarithmicY(), curve, 1);
    charts.add(fitted ? addFit(whole, rate, model, 1) : whole);
  }

  private static Chart drift(Rate rate) {
    Chart chart = new Chart("Drift of N_{cs} at fixed μ", SeriesSection.TIME, "⟨N_{cs}⟩");
    addCurve(chart, rate.fit().curve(), 1);
    return addFit(chart, rate, "offset − Γ_{5} μ T^{2} Vol t/12", 1);
  }

  private static Chart decay(Rate rate) {
    List<RateFit.Point> curve = rate.fit().curve();
    double sign = curve.getFirst().mean() < 0 ? -1 : 1;
    Chart chart =
        rate.method() == Rate.Method.MEAN_MU
            ? new Chart("Decay of μ", SeriesSection.TIME, sign < 0 ? "−⟨μ⟩" : "⟨μ⟩")
            : new Chart("Correlation of μ", "time lag t", "Cov(μ(t_{0}), μ(t_{0} + t))");
    if (curve.stream().allMatch(point -> sign * point.mean() > 0)) {
      chart.logarithmicY();
    }
    addCurve(chart, curve, sign);
    return addFit(chart, rate, "∝ exp(−Γ_{5} t)", sign);
  }

  private static void addCurve(Chart chart, List<RateFit.Point> curve, double sign) {
    double[] time = column(curve, RateFit.Point::time);
    double[] mean = column(curve, point -> sign * point.mean());
    String colour = Palette.distinct(0);
    chart.addBand("standard error", colour, time, mean, column(curve, RateFit.Point::error));
    chart.add("mean", colour, SOLID, time, mean);
  }

  private static Chart addFit(Chart chart, Rate rate, String name, double sign) {
    RateFit fit = rate.fit();
    if (rate.isLinear()) {
      double[] time = column(fit.curve(), RateFit.Point::time);
      double[] fitted = column(fit.curve(), point -> sign * point.fitted());
      chart.add(name, Palette.distinct(1), DASHED, time, fitted);
      chart.shadeFitWindow(fit.from(), fit.to());
    }
    return chart;
  }

  private static double[] column(List<RateFit.Point> curve, ToDoubleFunction<RateFit.Point> part) {
    return curve.stream().mapToDouble(part).toArray();
  }

  private static String number(RateFit fit) {
    return Numbers.withError(fit.value(), fit.error());
  }

  private static String window(Rate rate) {
    RateFit fit = rate.fit();
    if (Double.isNaN(fit.value())) {
      return "nothing was fitted";
    }
    String times =
        "t from " + Numbers.rounded(fit.from(), 6) + " to " + Numbers.rounded(fit.to(), 6);
    return rate.isLinear() ? "fitted for " + times : times + " gives " + number(fit);
  }
}
