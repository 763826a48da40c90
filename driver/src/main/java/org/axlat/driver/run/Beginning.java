package org.axlat.driver.run;

import java.util.Objects;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Start;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Progress;
import org.axlat.driver.results.Recorder;
import org.axlat.driver.start.StartingFile;
import org.axlat.driver.state.ThermalRecord;
import org.axlat.kernel.ThermalReport;
import org.jspecify.annotations.Nullable;

/** Makes step 0 of a run, as [initial] describes it. */
final class Beginning {
  /** A drift beyond so many standard errors is no chance. */
  private static final double SUSPECT_DRIFT_SIGMAS = 4;

  private final Config config;
  private final Messages messages;
  private final @Nullable StartingFile file;

  /** Refuses what can be refused before the run's fields exist. */
  Beginning(Config asked, Crew crew, int threads, Messages messages) {
    this.messages = messages;
    file =
        asked.start() instanceof Start.FromFile start
            ? new StartingFile(asked, start, crew, threads)
            : null;
    config = file == null ? asked : asked.startingAt(file.time());
  }

  /** Returns the settings, with the steps counted from the time of step 0. */
  Config config() {
    return config;
  }

  /** Returns whether it takes so long that the run's folder should be claimed first. */
  boolean isLong() {
    return config.start().seed().isPresent();
  }

  /** A file may be gone later and a thermal state takes minutes, so these are saved at step 0. */
  boolean isWorthSaving() {
    return file != null || config.start() instanceof Start.FromThermal;
  }

  void fill(SharedSimulation simulation, Recorder recorder) {
    try {
      switch (config.start()) {
        case Start.FromFile _ -> Objects.requireNonNull(file).loadInto(simulation, messages);
        case Start.FromVacuum start -> simulation.start(start.vacuum(), start.uniform());
        case Start.FromBunchDavies start -> simulation.start(start.bunchDavies());
        case Start.FromWave start -> simulation.start(start.wave(), start.uniform());
        case Start.FromThermal start -> recorder.noteThermalStart(thermalise(simulation, start));
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException(config.source() + ": [initial]: " + e.getMessage(), e);
    }
  }

  private ThermalReport thermalise(SharedSimulation simulation, Start.FromThermal start) {
    ThermalReport report;
    try (Progress progress =
        messages.progress("thermal trajectory", 0, start.thermal().trajectories(), 0)) {
      report = simulation.start(start.thermal(), start.uniform(), progress::update);
    }
    messages.note("Thermal start: " + ThermalRecord.describe(report));
    if (Math.abs(report.driftSigmas()) > SUSPECT_DRIFT_SIGMAS) {
      messages.warn(
          "the thermal state was still drifting, so it may not be in equilibrium;"
              + " raise initial.trajectories");
    }
    return report;
  }
}
