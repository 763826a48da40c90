package org.axlat.driver.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Start;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.FailureException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Progress;
import org.axlat.driver.console.Words;
import org.axlat.driver.memory.Demand;
import org.axlat.driver.results.Checkpoint;
import org.axlat.driver.results.FolderLock;
import org.axlat.driver.results.Recorder;
import org.axlat.driver.results.RunFolder;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Machine;

/**
 * Runs a configuration into a folder, or goes on where a run stopped. Each method returns once the
 * last step is saved. It throws {@link BadInputException} before any file is changed, {@link
 * FolderLock.BusyException} among them, and {@link FailureException} after, also at a signal.
 *
 * @param threads on each rank
 * @param warnsOfHealth false if the caller sums up the {@link Health} of many runs itself; a run
 *     that blows up fails either way
 */
public record Runner(Crew crew, int threads, Messages messages, boolean warnsOfHealth) {
  /** A run of fewer site-updates is over before the JIT has compiled its loops. */
  private static final double WORTH_A_WARM_UP = 1e5;

  public Runner(int threads, Messages messages, boolean warnsOfHealth) {
    this(Crew.alone(), threads, messages, warnsOfHealth);
  }

  public Runner(int threads, Messages messages) {
    this(threads, messages, true);
  }

  /** Starts a new run. */
  public Outcome start(Config asked, Path path, boolean overwrite) {
    RunFolder folder = new RunFolder(path);
    folder.requireFree(overwrite);
    if (asked.start() instanceof Start.FromFile file && folder.owns(file.path())) {
      throw new BadInputException(
          asked.source()
              + ": initial.path is "
              + file.path()
              + ", which --overwrite would remove; copy it elsewhere, or choose another --out");
    }
    prepare(asked);
    Beginning beginning = new Beginning(asked, crew, threads, messages);
    Config config = beginning.config();
    try (SharedSimulation simulation = allocate(config);
        Recorder recorder = new Recorder(config, folder, messages)) {

      if (!beginning.isLong()) {
        beginning.fill(simulation, recorder);
      }
      try (FolderLock _ = FolderLock.take(path, messages)) {
        folder.requireFree(overwrite);
        requireDiskSpace(config, folder);
        announce("Running", config, simulation);
        claim(
            folder,
            config,
            beginning.isLong() ? () -> beginning.fill(simulation, recorder) : () -> {});
        return evolve(folder, simulation, recorder, beginning.isWorthSaving());
      }
    }
  }

  /**
   * Writes run.toml and makes the start, which may yet be refused. An old run stays until then; an
   * empty folder is claimed first, so that it can be resumed if the process dies meanwhile.
   */
  private static void claim(RunFolder folder, Config config, Runnable start) {
    boolean replaces = folder.bytes() > 0;
    if (replaces) {
      start.run();
    }
    folder.removeRun();
    folder.writeConfig(config);
    if (!replaces) {
      try {
        start.run();
      } catch (BadInputException e) {
        folder.removeRun();
        throw e;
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
    try (FolderLock _ = FolderLock.take(path, messages)) {
      return Checkpoint.existsIn(folder) ? goOn(config, folder) : startAgain(config, folder);
    }
  }

  private Outcome goOn(Config asked, RunFolder folder) {
    try (SharedSimulation simulation = allocate(asked)) {
      Checkpoint checkpoint = Checkpoint.load(folder, asked, simulation, messages);
      Config config = checkpoint.config();
      try (Recorder recorder = new Recorder(config, folder, messages)) {
        recorder.goOnFrom(checkpoint, simulation);
        announce("Resuming", config, simulation);
        folder.removePartialFiles();
        folder.writeConfig(config);
        return evolve(folder, simulation, recorder, false);
      }
    }
  }

  private Outcome startAgain(Config asked, RunFolder folder) {
    folder.requireFree(true);
    Beginning beginning = new Beginning(asked, crew, threads, messages);
    Config config = beginning.config();
    try (SharedSimulation simulation = allocate(config);
        Recorder recorder = new Recorder(config, folder, messages)) {
      announce("No checkpoint was saved. Running", config, simulation);
      beginning.fill(simulation, recorder);
      recorder.startAgain(simulation);
      folder.removePartialFiles();
      folder.writeConfig(config);
      return evolve(folder, simulation, recorder, beginning.isWorthSaving());
    }
  }

  private Outcome evolve(
      RunFolder folder, SharedSimulation simulation, Recorder recorder, boolean saveFirst) {
    Config config = recorder.config();
    double sites = (double) config.lattice().sites();
    try (Progress progress = messages.progress("step", simulation.step(), config.steps(), sites)) {
      Consumer<String> warn =
          warning -> {
            if (warnsOfHealth) {
              progress.clear();
              messages.warn(warning);
            }
          };
      return new RunLoop(folder, simulation, recorder, warn).run(saveFirst, progress);
    }
  }

  private void prepare(Config config) {
    double work = (double) config.lattice().sites() * (double) config.steps();
    if (work >= WORTH_A_WARM_UP || config.start() instanceof Start.FromThermal) {
      crew.prepare(config.lattice(), config.theory(), config.stepping(), threads);
    }
    Demand.of(config, threads).require(crew, config);
  }

  private SharedSimulation allocate(Config config) {
    return crew.open(config.lattice(), config.theory(), config.stepping(), threads);
  }

  private void announce(String verb, Config config, SharedSimulation simulation) {
    Lattice lattice = config.lattice();
    messages.note(
        verb
            + " steps "
            + simulation.step()
            + " to "
            + Finish.describe(config)
            + " on "
            + (lattice.nx() + " x " + lattice.ny() + " x " + lattice.nz())
            + " sites, with "
            + crew.library()
                .map(name -> Words.count(crew.size(), "rank") + " of " + name + ", each with ")
                .orElse("")
            + Words.count(simulation.threads(), "thread")
            + " and "
            + Machine.vectorBits()
            + "-bit vectors");
    Machine.slowPathReason().ifPresent(messages::warn);
  }

  /** A disk that cannot hold even one state should say so now, and not at the first checkpoint. */
  private static void requireDiskSpace(Config config, RunFolder folder) {
    long need = config.lattice().sites() * config.theory().fields().size() * Double.BYTES;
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
