package org.axlat.driver.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.config.Start;
import org.axlat.driver.ensemble.Rate.Method;
import org.axlat.driver.files.Table;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.statistics.Decay;
import org.axlat.kernel.statistics.Diffusion;
import org.axlat.kernel.statistics.FitOptions;
import org.jspecify.annotations.Nullable;

/** Gathers the members' series, and applies the estimators that suit the configuration. */
final class Fits {
  private final FitOptions options;
  private final @Nullable ChemicalPotential chemical;
  private final boolean muMoves;
  private final boolean muIsZero;
  private final double interval;
  private final double volume;
  private final double temperature;
  private final List<double[]> chernSimons = new ArrayList<>();
  private final List<double[]> mu = new ArrayList<>();

  Fits(Config config, FitOptions options) {
    this.options = options;
    chemical = config.theory().find(ChemicalPotential.class).orElse(null);
    muMoves = chemical != null && !chemical.fixed();
    muIsZero = chemical == null || chemical.mu() == 0;
    interval = config.output().every() * config.stepping().dt();
    volume = config.lattice().volume();
    temperature = bathTemperature(config, chemical);
  }

  /**
   * Returns the one temperature of a run in equilibrium, or NaN. An axion starts cold, and
   * expansion cools.
   */
  private static double bathTemperature(Config config, @Nullable ChemicalPotential chemical) {
    if (config.start() instanceof Start.FromThermal(Thermal thermal, _)
        && !Expansion.isIn(config.theory())) {
      boolean shared =
          chemical != null
              ? chemical.fixed() || chemical.temperature() == thermal.temperature()
              : config.theory().find(AxionField.class).isEmpty();
      return shared ? thermal.temperature() : Double.NaN;
    }
    return Double.NaN;
  }

  void add(Member member, Table series) {
    chernSimons.add(member.evenlySpaced(series, Observable.N_CS.column()));
    if (muMoves) {
      mu.add(member.evenlySpaced(series, Observable.MU.column()));
    }
  }

  /** Fits ⟨N_cs²⟩. A burn-in is the user's word that the runs are steady after it. */
  Rate squares() {
    double[][] walks = byMember(chernSimons);
    boolean steady = (temperature > 0 || options.burnIn() > 0) && (muIsZero || !muMoves);
    if (!steady) {
      return new Rate(Method.ONE_ORIGIN, Diffusion.fromStart(walks, interval, volume, options));
    }
    return muMoves
        ? new Rate(Method.FREE_MU, Diffusion.withFreeMu(walks, interval, volume, options))
        : new Rate(Method.ALL_ORIGINS, Diffusion.inEquilibrium(walks, interval, volume, options));
  }

  /** Returns the rates, with the one that the ensemble measures best coming last. */
  List<Rate> rates(Rate squares) {
    if (muMoves && !muIsZero) {
      Rate decay = new Rate(Method.MEAN_MU, Decay.ofMean(byMember(mu), interval, options));
      return temperature > 0 ? List.of(decay.implied(temperature), decay) : List.of(decay);
    }
    Rate decay = secondMeasure();
    List<Rate> rates = new ArrayList<>();
    if (temperature > 0 && (decay == null || (squares.isLinear() && !decay.isLinear()))) {
      rates.add(squares.implied(temperature));
    }
    if (decay != null) {
      rates.add(decay);
    }
    rates.add(squares);
    return rates;
  }

  /** Returns Γ₅ from runs that measure Γ_diff, if they hold it too. */
  private @Nullable Rate secondMeasure() {
    if (muMoves) {
      return new Rate(Method.MU_CORRELATION, Decay.ofFluctuations(byMember(mu), interval, options));
    } else if (chemical == null || muIsZero) {
      return null;
    }
    double ofMu = temperature > 0 ? temperature : chemical.temperature();
    return new Rate(
        Method.DRIFT,
        Decay.ofDrift(byMember(chernSimons), interval, volume, chemical.mu(), ofMu, options));
  }

  /** Members that end at a scale factor differ in length, and are cut to the shortest. */
  private double[][] byMember(List<double[]> series) {
    return series.stream().map(rows -> Arrays.copyOf(rows, rows())).toArray(double[][]::new);
  }

  private int rows() {
    return chernSimons.stream().mapToInt(rows -> rows.length).min().orElseThrow();
  }

  /** Returns the time of the last row that all members have. */
  double lastTime() {
    return (rows() - 1) * interval;
  }
}
