package org.axlat.verification.step;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.trial.Trajectory.STEPS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.axlat.kernel.Reading;
import org.axlat.kernel.ShellTable;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.reference.Observables;
import org.axlat.verification.reference.Shells;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Trajectory;

/** The kernel's rows and spectra against the reference's. */
public final class MeasurementChecks {
  static final Claim ROW = exact("observables", 64, "a series row is the reference's");
  static final Claim IN_STEP =
      exact("row-in-step", 0, "a row taken within a step changes no bit of either");
  static final Claim SPECTRA =
      exact("spectra", 256, "the shells and their energies are the reference's");
  static final Claim WAVE_SPECTRA =
      exact("spectra-gw", 256, "gw_plus and gw_minus are the reference's");

  private MeasurementChecks() {}

  public static List<Check> run(Kernel kernel, Trajectory path) {
    List<Check> checks = new ArrayList<>();
    checks.add(row(path.setting(), path.state(0), path.state(STEPS), path.at(STEPS).row()));
    checks.add(rowsWithinSteps(kernel, path));
    checks.addAll(spectra(path));
    return checks;
  }

  /** The kernel's row of a state that it reached from start. */
  static Check row(Case setting, State start, State state, Reading row) {
    String name = setting.name() + ", step " + row.step();
    return worst(
        Observables.of(setting.equations(), start, state).entrySet().stream()
            .map(
                entry -> {
                  double miss = row.get(entry.getKey()) - entry.getValue().value();
                  double residual = Claim.relative(miss, entry.getValue().terms());
                  return new Check(ROW, name, residual, entry.getKey());
                }));
  }

  private static Check rowsWithinSteps(Kernel kernel, Trajectory path) {
    Case setting = path.setting();
    try (Run run = kernel.start(setting, path.state(0))) {
      for (int n = 0; n < STEPS; n++) {
        if (!run.observeAndStep().equals(path.at(n).row())) {
          return new Check(IN_STEP, setting.name(), 1, "the row of step " + n + " differs");
        }
      }
      return IN_STEP.on(
          setting.name(), Sizes.distance(setting.physics(), run.state(), path.state(STEPS)));
    }
  }

  private static List<Check> spectra(Trajectory path) {
    Case setting = path.setting();
    Map<Claim, List<Check>> byClaim = new LinkedHashMap<>();
    Shells.of(setting.equations(), path.state(STEPS))
        .forEach(
            (column, expected) -> {
              Claim claim = column.startsWith("gw_") ? WAVE_SPECTRA : SPECTRA;
              double miss = distance(path.shells(), column, expected);
              byClaim
                  .computeIfAbsent(claim, _ -> new ArrayList<>())
                  .add(new Check(claim, setting.name(), miss, column));
            });
    return byClaim.values().stream().map(checks -> worst(checks.stream())).toList();
  }

  /** The largest miss of any shell, over the sum of all. The kernel's list starts at shell 1. */
  static double distance(ShellTable table, String column, Map<Integer, Double> expected) {
    List<Double> measured = table.columns().getOrDefault(column, List.of());
    double miss = 0;
    for (int l = 1; l <= Math.max(measured.size(), Collections.max(expected.keySet())); l++) {
      double value = l <= measured.size() ? measured.get(l - 1) : 0;
      // An empty shell has no mean to compare.
      double wanted = expected.getOrDefault(l, column.equals("k_mean") ? value : 0);
      miss = Math.max(miss, Math.abs(value - wanted));
    }
    return Claim.relative(miss, expected.values().stream().mapToDouble(v -> v).sum());
  }

  private static Check worst(Stream<Check> checks) {
    return checks.max(Comparator.comparingDouble(Check::residual)).orElseThrow();
  }
}
