package org.axlat.driver.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Output;
import org.axlat.driver.console.FailureException;
import org.axlat.driver.console.Progress;
import org.axlat.driver.console.Words;
import org.axlat.driver.health.HealthWatch;
import org.axlat.driver.health.ResolutionWatch;
import org.axlat.driver.results.Recorder;
import org.axlat.driver.results.RunFolder;
import org.axlat.driver.state.StateMetadata;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.ShellTable;

/** Steps a simulation to its end, and decides when each output is due. */
final class RunLoop {
  /** A stride takes about this long, so that signals, checkpoints and progress are prompt. */
  private static final double STRIDE_SECONDS = 0.1;

  private static final double SHORTEST_PUBLISH_SECONDS = 2;

  /** Rewriting a long series takes time, so it is put off until that is this share of the run. */
  private static final double PUBLISH_SHARE = 0.01;

  private final Config config;
  private final Output output;
  private final RunFolder folder;
  private final SharedSimulation simulation;
  private final Recorder recorder;
  private final Finish finish;
  private final RowTaker rows;
  private final HealthWatch health;
  private final StabilityWatch stability;
  private final ResolutionWatch resolution;

  /** A solve can fail, and would take with it a row that was found inside its step. */
  private final boolean stepCanFail;

  private final long origin = System.nanoTime();
  private final long firstStep;
  private long stride = 1;
  private double publishAt;
  private double checkpointAt;

  /** {@code warn} gets what the run finds out about its own health. */
  RunLoop(RunFolder folder, SharedSimulation simulation, Recorder recorder, Consumer<String> warn) {
    this.folder = folder;
    this.simulation = simulation;
    this.recorder = recorder;
    config = recorder.config();
    output = config.output();
    finish = new Finish(config, simulation);
    rows = new RowTaker(simulation, recorder);
    health = new HealthWatch(recorder.tally().health(), warn);
    stability = new StabilityWatch(config, simulation, warn);
    resolution = new ResolutionWatch(config, recorder.remembered(), warn);
    stepCanFail =
        StateMetadata.schemeOf(config.theory()).equals(Optional.of(AxionField.Scheme.IMPLICIT));
    firstStep = simulation.step();
    checkpointAt = output.checkpointSeconds();
  }

  /** With {@code saveFirst}, the state that it starts from is made a checkpoint. */
  Outcome run(boolean saveFirst, Progress progress) {
    simulation.crew().deferSignalsDuring(() -> loop(saveFirst, progress));
    health.close();
    return new Outcome(folder.path(), summary());
  }

  private void loop(boolean saveFirst, Progress progress) {
    Optional<String> stop;
    try {
      stop = stepToEnd(saveFirst, progress);
    } catch (EvolutionException e) {
      // The rows that led up to it are the evidence.
      recorder.publish();
      throw new FailureException(e.getMessage() + ". " + checkpointNote(), e);
    } catch (FailureException e) {
      throw new FailureException(
          e.getMessage() + ". " + checkpointNote() + "; mend the cause, then " + resumeHint(), e);
    }
    if (stop.isPresent()) {
      throw new FailureException(stop.get());
    }
  }

  /** Returns why it stopped before the end, if it did. */
  private Optional<String> stepToEnd(boolean saveFirst, Progress progress) {
    while (true) {
      long step = simulation.step();
      boolean last = finish.isReached();
      Optional<String> stop = last ? Optional.empty() : whyStop();
      boolean asked = step == firstStep ? saveFirst : isMultiple(output.checkpointEvery());
      record(last, asked || last || stop.isPresent() || seconds() >= checkpointAt);
      health.look();
      if (last) {
        recorder.finishAt(step);
      }
      if (last || stop.isPresent()) {
        return stop;
      } else if (simulation.step() == step) {
        advance();
      }
      finish.follow();
      progress.update(simulation.step(), finish.expectedStep());
    }
  }

  /** Returns why the run must stop at this step, once it has saved a checkpoint. */
  private Optional<String> whyStop() {
    long step = simulation.step();
    Optional<String> unstable =
        step == firstStep || isMultiple(StabilityWatch.EVERY) ? stability.look() : Optional.empty();
    if (unstable.isPresent()) {
      return Optional.of(
          (unstable.get() + ". The checkpoint at step " + step + " is whole;")
              + (" go on from it with a smaller dt: `" + stability.commandToGoOn(folder) + "`"));
    } else if (finish.isOutOfReach()) {
      return Optional.of(
          ("the scale factor has stopped growing at " + Words.rounded(simulation.scaleFactor(), 6))
              + (", short of time.until_scale_factor. The checkpoint at step " + step)
              + (" is whole; " + resumeHint() + " and --set time.until"));
    } else if (simulation.crew().isAskedToStop()) {
      String end =
          (config.steps() == Config.ENDLESS ? " before " : " of ") + Finish.describe(config);
      return Optional.of(
          "stopped by a signal at step "
              + step
              + end
              + ", with a checkpoint saved; "
              + resumeHint());
    }
    return Optional.empty();
  }

  private void advance() {
    long steps = Math.min(stride, finish.safeSteps());
    steps = Math.min(steps, stepsToNext(output.every()));
    steps = Math.min(steps, stepsToNext(output.spectraEvery()));
    steps = Math.min(steps, stepsToNext(output.snapshotEvery()));
    steps = Math.min(steps, stepsToNext(output.checkpointEvery()));
    steps = Math.min(steps, stepsToNext(StabilityWatch.EVERY));
    steps = Math.min(steps, rows.stepsToNextCheck());
    double began = seconds();
    simulation.advance(steps);
    double fitting = STRIDE_SECONDS * steps / Math.max(seconds() - began, 1e-9);
    stride = Math.clamp((long) fitting, 1, Math.min(2 * stride, StabilityWatch.EVERY));
  }

  /** Writes whatever is due at this step. If that is only a row, it takes the next step as well. */
  private void record(boolean last, boolean checkpoint) {
    long step = simulation.step();
    boolean spectra = isDue(output.spectraEvery(), last);
    boolean shells = spectra || resolution.isDue(step, last);
    boolean snapshot = isDue(output.snapshotEvery(), last);
    boolean needsState = shells || snapshot || checkpoint;
    if (isDue(output.every(), last)) {
      rows.take(!needsState && !stepCanFail);
    } else if (needsState || rows.stepsToNextCheck() <= 0) {
      rows.check();
    }
    if (shells) {
      ShellTable table = simulation.shells();
      resolution.look(table, simulation.scaleFactor());
      if (spectra) {
        recorder.addSpectra(table);
      }
    }
    if (snapshot) {
      recorder.writeSnapshot(simulation);
    }
    double now = seconds();
    if (checkpoint) {
      recorder.checkpoint(simulation);
      checkpointAt = seconds() + output.checkpointSeconds();
    } else if (now >= publishAt) {
      recorder.publish();
      // The first file also waits for Arrow's classes, which says nothing about the next.
      double cost = step == firstStep ? 0 : seconds() - now;
      publishAt = seconds() + Math.max(SHORTEST_PUBLISH_SECONDS, cost / PUBLISH_SHARE);
    }
  }

  private boolean isDue(long interval, boolean last) {
    return isMultiple(interval) || (interval > 0 && last);
  }

  private boolean isMultiple(long interval) {
    return interval > 0 && simulation.step() % interval == 0;
  }

  private long stepsToNext(long interval) {
    return interval > 0 ? interval - simulation.step() % interval : Long.MAX_VALUE;
  }

  private String checkpointNote() {
    return recorder.savedStep().isPresent()
        ? "The checkpoint at step " + recorder.savedStep().getAsLong() + " is whole"
        : "No checkpoint had been saved";
  }

  private String resumeHint() {
    return "go on with `axlat resume "
        + Words.typed(folder.path())
        + "`"
        + (simulation.crew().size() > 1 ? ", under the launcher and with --mpi" : "");
  }

  private List<String> summary() {
    long taken = simulation.step() - firstStep;
    double seconds = seconds();
    String end = "step " + simulation.step() + ", time " + Words.rounded(simulation.time(), 6);
    List<String> lines = new ArrayList<>();
    if (taken == 0) {
      lines.add(folder.path() + " is complete at " + end + "; no steps were left to take");
    } else {
      lines.add("Finished " + folder.path() + " at " + end);
      lines.add(
          "  rate            "
              + Words.rate((double) taken * config.lattice().sites() / seconds)
              + " ("
              + taken
              + " steps in "
              + Words.duration(seconds)
              + ", with warm-up and output)");
    }
    lines.addAll(recorder.tally().lines());
    return lines;
  }

  private double seconds() {
    return (System.nanoTime() - origin) * 1e-9;
  }
}
