package org.axlat.driver.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.config.Start;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Format;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableWriter;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.statistics.Decay;
import org.axlat.kernel.statistics.Diffusion;
import org.axlat.kernel.statistics.RateFit;

/**
 * The rates of an ensemble.
 *
 * @param members those that it rests on
 * @param squares the fit to ⟨N_cs²⟩(t), which is among the rates unless μ decays
 * @param rates with the one that the ensemble measures best coming last
 */
public record Summary(Ensemble ensemble, List<Member> members, Rate squares, List<Rate> rates) {
  private static final String MEMBERS_KEY = "axlat.members";
  private static final List<Column> COLUMNS =
      List.of(
          Column.text(
              "quantity", "a rate, Gamma_diff or Gamma_5, or a curve: N_cs2, mu or mu_correlation"),
          Column.real("time", "of a curve's point, since the time origin; NaN for a rate"),
          Column.real("value", "the rate, or the curve's mean over the members; N_cs = 4 n_cs"),
          Column.real("error", "its standard error, by jackknife"),
          Column.real("fit", "the fitted curve at this time; NaN for a rate"),
          Column.real("fit_from", "the first time of the fit window"),
          Column.real("fit_to", "the last time of the fit window"),
          Column.bool("linear", "whether the data show a linear regime; if not, there is no rate"),
          Column.text("verdict", "the same in words, for a rate"),
          Column.text("method", "how a rate was found"));

  /** Fits the series of finished members, of which there must be at least one. */
  public static Summary of(Ensemble ensemble, List<Member> members) {
    Config config = ensemble.config();
    Coupling coupling = config.model().coupling();
    boolean muMoves = coupling instanceof ChemicalPotential chemical && !chemical.fixed();
    boolean muIsZero = !(coupling instanceof ChemicalPotential chemical) || chemical.mu() == 0;
    double[][] chernSimons = new double[members.size()][];
    double[][] mu = new double[members.size()][];
    for (int i = 0; i < members.size(); i++) {
      Table series = members.get(i).series();
      chernSimons[i] = members.get(i).evenlySpaced(series, Observable.N_CS.column());
      if (muMoves) {
        mu[i] = members.get(i).evenlySpaced(series, Observable.MU.column());
      }
    }
    double interval = config.output().every() * config.dt();
    double volume = config.lattice().volume();
    double temperature = bathTemperature(config);
    Rate squares =
        muIsZero && temperature > 0
            ? diffusion(
                Rate.Method.ALL_ORIGINS, Diffusion.inEquilibrium(chernSimons, interval, volume))
            : diffusion(Rate.Method.ONE_ORIGIN, Diffusion.fromStart(chernSimons, interval, volume));
    List<Rate> rates = new ArrayList<>();
    if (muMoves && muIsZero) {
      rates.add(decay(Rate.Method.MU_CORRELATION, Decay.ofFluctuations(mu, interval)));
    }
    Rate main =
        muMoves && !muIsZero ? decay(Rate.Method.MEAN_MU, Decay.ofMean(mu, interval)) : squares;
    if (rates.isEmpty() && temperature > 0) {
      double ratio = Diffusion.decayPerDiffusion(temperature);
      rates.add(
          main.kind() == Rate.Kind.DECAY
              ? main.implying(Rate.Kind.DIFFUSION, 1 / ratio)
              : main.implying(Rate.Kind.DECAY, ratio));
    }
    rates.add(main);
    return new Summary(ensemble, members, squares, rates);
  }

  /** Returns the one temperature of a start in equilibrium, or NaN. An axion starts cold. */
  private static double bathTemperature(Config config) {
    if (config.start() instanceof Start.FromThermal(Thermal thermal)) {
      boolean shared =
          config.model().coupling() instanceof ChemicalPotential chemical
              ? chemical.fixed() || chemical.temperature() == thermal.temperature()
              : !config.model().hasAxion();
      return shared ? thermal.temperature() : Double.NaN;
    }
    return Double.NaN;
  }

  private static Rate diffusion(Rate.Method method, RateFit fit) {
    return new Rate(Rate.Kind.DIFFUSION, method, fit);
  }

  private static Rate decay(Rate.Method method, RateFit fit) {
    return new Rate(Rate.Kind.DECAY, method, fit);
  }

  /** Returns the fits that have a curve, the main one first. */
  public List<Rate> curves() {
    List<Rate> curves = new ArrayList<>(rates.reversed());
    curves.removeIf(rate -> rate.method() == Rate.Method.IMPLIED);
    if (!curves.contains(squares)) {
      curves.add(squares);
    }
    return curves;
  }

  /** Returns the result for standard output. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Finished "
            + ensemble.path()
            + " with "
            + (members.size() == 1 ? "1 member" : members.size() + " members"));
    for (Rate rate : rates) {
      if (rate.isLinear() || rate.method() != Rate.Method.IMPLIED) {
        lines.add(rate.line());
      }
    }
    return lines;
  }

  /** Writes summary.arrow. Any number of processes may: each puts the same file in place whole. */
  public void write() {
    Map<String, String> metadata =
        Map.of(
            Format.CONFIG_KEY,
            ConfigWriter.toml(ensemble.config()),
            MEMBERS_KEY,
            Integer.toString(members.size()));
    try (TableWriter table =
        new TableWriter(ensemble.path().resolve(Ensemble.SUMMARY), COLUMNS, metadata)) {
      for (Rate rate : rates) {
        RateFit fit = rate.fit();
        RateFit.Point point = new RateFit.Point(Double.NaN, fit.value(), fit.error(), Double.NaN);
        addRow(
            table,
            rate.label(),
            point,
            rate,
            fit.verdict().description(),
            rate.method().description());
      }
      for (Rate rate : curves()) {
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
