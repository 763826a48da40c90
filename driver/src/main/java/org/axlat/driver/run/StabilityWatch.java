package org.axlat.driver.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.console.Words;
import org.axlat.driver.results.RunFolder;
import org.axlat.driver.state.StateMetadata;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Potential;
import org.axlat.kernel.StepLimit;

/** Holds dt against the limits that the fields set on it as they change. */
final class StabilityWatch {
  /** Fixed steps, so that a run stops at the same one however it was interrupted. */
  static final long EVERY = 100;

  /** A limit that has been passed is still falling, so the next run needs room below it. */
  private static final double MARGIN = 0.5;

  private final Config config;
  private final SharedSimulation simulation;
  private final Consumer<String> warn;
  private final double dt;

  /**
   * Flat runs without the explicit scheme go on until they blow up, so that this can be studied.
   */
  private final boolean stops;

  private boolean hasWarned;

  StabilityWatch(Config config, SharedSimulation simulation, Consumer<String> warn) {
    this.config = config;
    this.simulation = simulation;
    this.warn = warn;
    dt = config.stepping().dt();
    stops =
        Expansion.isIn(config.theory())
            || StateMetadata.schemeOf(config.theory())
                .equals(Optional.of(AxionField.Scheme.EXPLICIT));
  }

  /** Warns once if dt is near a limit, and returns why the run must stop if it is past one. */
  Optional<String> look() {
    if (hasWarned && !stops) {
      return Optional.empty();
    }
    // Fields that are not finite set no limit, and the run's health speaks of them.
    List<StepLimit> near =
        simulation.stepLimits().stream()
            .filter(limit -> limit.advisedDt() > 0 && dt > limit.advisedDt())
            .sorted(Comparator.comparingDouble(StepLimit::advisedDt))
            .toList();
    if (near.isEmpty()) {
      return Optional.empty();
    }
    double advised = near.getFirst().advisedDt();
    Optional<StepLimit> passed = near.stream().filter(limit -> dt >= limit.largestDt()).findFirst();
    if (stops && passed.isPresent()) {
      return Optional.of(describe(passed.get()));
    } else if (!hasWarned) {
      hasWarned = true;
      warn.accept(
          describe(passed.orElse(near.getFirst()))
              + ("; use time.dt = " + roundedDown(advised) + " or less"));
    }
    return Optional.empty();
  }

  private String describe(StepLimit limit) {
    return ("time.dt = " + dt + " is " + (dt >= limit.largestDt() ? "past" : "near"))
        + (" the stability limit at step " + simulation.step())
        + (", because of " + limit.cause());
  }

  /** Returns the command that takes a stopped run from its checkpoint to its end. */
  String commandToGoOn(RunFolder folder) {
    double advised =
        simulation.stepLimits().stream()
            .mapToDouble(StepLimit::advisedDt)
            .filter(step -> step > 0)
            .reduce(dt, Math::min);
    List<String> settings = new ArrayList<>();
    settings.addAll(List.of("initial=", "initial.kind=file", "initial.path=" + RunFolder.STATE));
    settings.add("time.dt=" + roundedDown(MARGIN * advised));
    if (config.steps() != Config.ENDLESS) {
      double left = (double) (config.steps() - simulation.step()) * dt;
      double start = Expansion.isIn(config.theory()) ? simulation.time() : 0;
      settings.add("time.until=" + Words.rounded(start + left, 12));
    }
    config.untilScaleFactor().ifPresent(end -> settings.add("time.until_scale_factor=" + end));
    Double mu = simulation.observe().values().get(Observable.MU.column());
    if (mu != null) {
      settings.add("chemical_potential.mu=" + mu);
    }
    // It needs a temperature, which may have been that of the start.
    if (config.settings().containsKey("higgs.thermal_m2")) {
      Potential quartic = config.theory().find(ChargedScalar.class).orElseThrow().potential();
      settings.add("higgs.m2=" + quartic.constants().get("m2"));
    }
    Path path = folder.path().toAbsolutePath().normalize();
    return ("axlat run " + Words.typed(folder.resolve(RunFolder.CONFIG)))
        + (" --out " + Words.typed(path.resolveSibling(path.getFileName() + "-on")))
        + (" --set " + String.join(" --set ", settings));
  }

  private static String roundedDown(double step) {
    MathContext twoDigits = new MathContext(2, RoundingMode.DOWN);
    return Words.rounded(BigDecimal.valueOf(step).round(twoDigits).doubleValue(), 2);
  }
}
