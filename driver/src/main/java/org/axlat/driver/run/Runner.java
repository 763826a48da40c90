package org.axlat.driver.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Start;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.FailureException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Progress;
import org.axlat.driver.console.Words;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Machine;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.ThermalReport;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;

/**
 * Runs a configuration into a folder, or goes on where a run stopped. Each method returns once the
 * last step is saved. It throws {@link BadInputException} before any file is changed, {@link
 * FolderLock.BusyException} among them, and {@link FailureException} after, also at a signal.
 *
 * @param warnsOfHealth false if the caller sums up the {@link Health} of many runs itself; a run
 *     that blows up fails either way
 */
public record Runner(int threads, Messages messages, boolean warnsOfHealth) {
  /** A drift beyond so many standard errors is no chance. */
  private static final double SUSPECT_DRIFT_SIGMAS = 4;

  public Runner(int threads, Messages messages) {
    this(threads, messages, true);
  }

  /** Starts a new run. */
  public Outcome start(Config config, Path path, boolean overwrite) {
    RunFolder folder = new RunFolder(path);
    folder.requireFree(overwrite);
    if (config.start() instanceof Start.FromFile file && folder.owns(file.path())) {
      throw new BadInputException(
          config.source()
              + ": initial.path is "
              + file.path()
              + ", which --overwrite would remove; copy it elsewhere, or choose another --out");
    }
    prepare(config);
    if (config.start() instanceof Start.FromFile file) {
      new StartingFile(config, file, messages).checkSchema();
    }
    try (Simulation simulation = allocate(config);
        Recorder recorder = new Recorder(config, folder, messages)) {
      // A start that can still be refused comes before the folder, and a long one after.
      boolean early = config.start().seed().isEmpty();
      if (early) {
        setUp(config, simulation, recorder);
      }
      try (FolderLock _ = FolderLock.take(path, messages)) {
        folder.requireFree(overwrite);
        requireDiskSpace(config, folder);
        folder.removeRun();
        folder.writeConfig(config);
        announce("Running", config, simulation);
        if (!early) {
          setUp(config, simulation, recorder);
        }
        return new RunLoop(config, folder, simulation, recorder)
            .run(isCostly(config.start()), messages, warnsOfHealth);
      }
    }
  }

  /** Goes on with the run in a folder, after applying the assignments of --set. */
  public Outcome resume(Path path, List<String> assignments) {
    RunFolder folder = new RunFolder(path);
    return startOrResume(folder.config(assignments), path);
  }

  /** Starts the run if the folder holds none, and else goes on with it, to config's last step. */
  public Outcome startOrResume(Config config, Path path) {
    RunFolder folder = new RunFolder(path);
    if (!folder.holdsRun()) {
      return start(config, path, false);
    }
    Checkpoint.requireContinuation(folder.config(List.of()), config);
    prepare(config);
    try (FolderLock _ = FolderLock.take(path, messages);
        Simulation simulation = allocate(config);
        Recorder recorder = new Recorder(config, folder, messages)) {
      Optional<Checkpoint> checkpoint = Checkpoint.load(folder, config, simulation, messages);
      if (checkpoint.isPresent()) {
        recorder.goOnFrom(checkpoint.get());
        announce("Resuming", config, simulation);
      } else {
        folder.requireFree(true);
        announce("No checkpoint was saved. Running", config, simulation);
        setUp(config, simulation, recorder);
        recorder.startAgain();
      }
      folder.removePartialFiles();
      folder.writeConfig(config);
      return new RunLoop(config, folder, simulation, recorder)
          .run(checkpoint.isEmpty() && isCostly(config.start()), messages, warnsOfHealth);
    }
  }

  /** Returns whether a folder's checkpoint is at a step, by its metadata alone. */
  public static boolean hasReached(Path path, long step) {
    try (SavedState state = SavedState.open(path.resolve(RunFolder.STATE))) {
      return state.step() == step;
    } catch (BadInputException _) {
      return false;
    }
  }

  private void prepare(Config config) {
    Simulation.prepare(config.lattice(), config.model());
    Memory.requireRoom(config, threads);
  }

  private Simulation allocate(Config config) {
    return new Simulation(config.lattice(), config.model(), config.dt(), threads);
  }

  /** A file may be gone later and a thermal state takes minutes, so these are saved at step 0. */
  private static boolean isCostly(Start start) {
    return start instanceof Start.FromFile || start instanceof Start.FromThermal;
  }

  private void setUp(Config config, Simulation simulation, Recorder recorder) {
    try {
      switch (config.start()) {
        case Start.FromFile file -> new StartingFile(config, file, messages).loadInto(simulation);
        case Start.FromVacuum(Vacuum vacuum) -> simulation.start(vacuum);
        case Start.FromWave(Wave wave) -> simulation.start(wave);
        case Start.FromThermal(Thermal thermal) ->
            recorder.noteThermalStart(thermalise(simulation, thermal));
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException(config.source() + ": [initial]: " + e.getMessage(), e);
    }
  }

  private ThermalReport thermalise(Simulation simulation, Thermal thermal) {
    ThermalReport report;
    try (Progress progress =
        messages.progress("thermal trajectory", 0, thermal.trajectories(), 0)) {
      report = simulation.start(thermal, progress::update);
    }
    messages.note("Thermal start: " + ThermalRecord.describe(report));
    if (Math.abs(report.driftSigmas()) > SUSPECT_DRIFT_SIGMAS) {
      messages.warn(
          "the thermal state was still drifting, so it may not be in equilibrium;"
              + " raise initial.trajectories");
    }
    return report;
  }

  private void announce(String verb, Config config, Simulation simulation) {
    Lattice lattice = config.lattice();
    messages.note(
        verb
            + " steps "
            + simulation.step()
            + " to "
            + config.steps()
            + " on "
            + (lattice.nx() + " x " + lattice.ny() + " x " + lattice.nz())
            + " sites, with "
            + (simulation.threads() == 1 ? "1 thread" : simulation.threads() + " threads")
            + " and "
            + Machine.vectorBits()
            + "-bit vectors");
    Machine.slowPathReason().ifPresent(messages::warn);
  }

  /** A disk that cannot hold even one state should say so now, and not at the first checkpoint. */
  private static void requireDiskSpace(Config config, RunFolder folder) {
    long need = config.lattice().sites() * config.model().fields().size() * Double.BYTES;
    long free = folder.path().toFile().getUsableSpace();
    // File systems that do not know report 0.
    if (free > 0 && free + folder.bytes() < need) {
      throw new FailureException(
          "no space for the run in "
              + folder.path()
              + ": one state takes "
              + Words.bytes(need)
              + ", but the disk has "
              + Words.bytes(free)
              + " free");
    }
  }
}
