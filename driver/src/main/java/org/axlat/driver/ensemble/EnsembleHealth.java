package org.axlat.driver.ensemble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.config.Start;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.Table;
import org.axlat.driver.health.Health;
import org.axlat.kernel.Observable;

/** The {@link Health} of all members in a few sentences, and the heat that μ has given them. */
public final class EnsembleHealth {
  private static final double NOTABLE_SHARE = 0.01;

  private record Judged(int index, Health health) {}

  private final boolean expands;
  private final boolean thermal;
  private final List<Judged> members = new ArrayList<>();
  private double workOfMu;
  private double thermalEnergy;

  EnsembleHealth(Config config) {
    expands = Expansion.isIn(config.theory());
    // Only a plasma that would keep its temperature can be said to be heated by μ.
    thermal = config.start() instanceof Start.FromThermal && !expands;
  }

  void add(Member member, Table series) {
    members.add(new Judged(member.index(), Health.of(member.config(), series)));
    if (thermal && has(series, Observable.ENERGY_MU)) {
      double[] energy = series.numbers(Observable.ENERGY_MU.column());
      workOfMu += energy[0] - energy[energy.length - 1];
      // By equipartition, which unlike the total is blind to the flux and to a negative potential.
      for (Observable kinetic :
          List.of(Observable.ENERGY_ELECTRIC, Observable.ENERGY_HIGGS_KINETIC)) {
        thermalEnergy += has(series, kinetic) ? 2 * series.numbers(kinetic.column())[0] : 0;
      }
    }
  }

  private static boolean has(Table series, Observable observable) {
    return series.columns().stream().anyMatch(column -> column.name().equals(observable.column()));
  }

  /** Returns what must be said beside every rate, in a few words. */
  public Optional<String> caveat() {
    Optional<String> expansion =
        expands
            ? Optional.of("the universe expands, so this is per comoving volume and program time")
            : Optional.empty();
    return Stream.of(drift(), heatOfMu(), expansion)
        .flatMap(Optional::stream)
        .reduce((a, b) -> a + ", and " + b);
  }

  /** Returns all that a user must be told, each a sentence with no capital and no full stop. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    members.getFirst().health().startWarning().ifPresent(warnings::add);
    Judged worst = worst();
    drift()
        .ifPresent(
            drift ->
                warnings.add(
                    drift
                        + (". In member " + worst.index() + " ")
                        + worst.health().driftWarning().orElseThrow()));
    heatOfMu()
        .ifPresent(
            heat ->
                warnings.add(
                    heat
                        + ", so the rates are not those of the starting temperature;"
                        + " lower chemical_potential.mu, or shorten the runs"));
    return warnings;
  }

  private Optional<String> drift() {
    Health worst = worst().health();
    if (worst.grade() == Health.Grade.SOUND) {
      return Optional.empty();
    }
    double mean = members.stream().mapToDouble(one -> one.health().drift()).average().orElseThrow();
    if (!expands && Math.abs(mean) >= NOTABLE_SHARE) {
      return Optional.of("the members " + (mean > 0 ? "heat" : "cool") + " by " + percent(mean));
    }
    return Optional.of(
        "the members' " + worst.driftName() + " is off by up to " + percent(worst.worstDrift()));
  }

  private Optional<String> heatOfMu() {
    double share = workOfMu / thermalEnergy;
    return share >= NOTABLE_SHARE
        ? Optional.of("the work of mu heats the plasma by " + percent(share))
        : Optional.empty();
  }

  private Judged worst() {
    return members.stream()
        .max(Comparator.comparingDouble(one -> Math.abs(one.health().worstDrift())))
        .orElseThrow();
  }

  private static String percent(double share) {
    return Words.rounded(100 * Math.abs(share), 2) + " %";
  }
}
