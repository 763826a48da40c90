package org.axlat.driver.run;

import java.util.ArrayList;
import java.util.List;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Output;
import org.axlat.driver.console.FailureException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Progress;
import org.axlat.driver.console.Words;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Simulation;

/** Steps a simulation to its end, and decides when each output is due. */
final class RunLoop {
  /** A stride takes about this long, so that signals, checkpoints and progress are prompt. */
  private static final double STRIDE_SECONDS = 0.1;

  /** However rare the rows, fields that have blown up are noticed within so many steps. */
  private static final long FINITE_CHECK_EVERY = 500;

  private static final double SHORTEST_PUBLISH_SECONDS = 2;

  /** Rewriting a long series takes time, so it is put off until that is this share of the run. */
  private static final double PUBLISH_SHARE = 0.01;

  private final Config config;
  private final Output output;
  private final RunFolder folder;
  private final Simulation simulation;
  private final Recorder recorder;
  private final Health health;
  private final long origin = System.nanoTime();
  private final long firstStep;
  private long stride = 1;
  private long finiteStep = -1;
  private double publishAt;
  private double checkpointAt;

  RunLoop(Config config, RunFolder folder, Simulation simulation, Recorder recorder) {
    this.config = config;
    this.folder = folder;
    this.simulation = simulation;
    this.recorder = recorder;
    health = recorder.tally().health();
    output = config.output();
    firstStep = simulation.step();
    checkpointAt = output.checkpointSeconds();
  }

  /** With {@code saveFirst}, the state that it starts from is made a checkpoint. */
  Outcome run(boolean saveFirst, Messages messages, boolean warnsOfHealth) {
    double sites = (double) config.lattice().sites();
    try (Progress progress = messages.progress("step", firstStep, config.steps(), sites)) {
      HealthWatch watch =
          new HealthWatch(
              health,
              warning -> {
                if (warnsOfHealth) {
                  progress.clear();
                  messages.warn(warning);
                }
              });
      StopSignal.deferDuring(() -> loop(saveFirst, progress, watch));
      watch.close();
    }
    return new Outcome(folder.path(), summary());
  }

  private void loop(boolean saveFirst, Progress progress, HealthWatch watch) {
    boolean stopping;
    try {
      stopping = record(saveFirst);
      watch.look();
      while (!stopping && simulation.step() < config.steps()) {
        advance();
        stopping = record(isMultiple(output.checkpointEvery()));
        watch.look();
        progress.update(simulation.step());
      }
    } catch (EvolutionException e) {
      // The rows that led up to it are the evidence.
      recorder.publish();
      throw new FailureException(e.getMessage() + ". " + checkpointNote(), e);
    } catch (FailureException e) {
      throw new FailureException(
          e.getMessage() + ". " + checkpointNote() + "; mend the cause, then " + resumeHint(), e);
    }
    if (simulation.step() < config.steps()) {
      throw new FailureException(
          "stopped by a signal at step "
              + simulation.step()
              + " of "
              + config.steps()
              + ", with a checkpoint saved; "
              + resumeHint());
    }
  }

  private void advance() {
    long step = simulation.step();
    long steps = Math.min(stride, config.steps() - step);
    steps = Math.min(steps, stepsToNext(output.every()));
    steps = Math.min(steps, stepsToNext(output.spectraEvery()));
    steps = Math.min(steps, stepsToNext(output.snapshotEvery()));
    steps = Math.min(steps, stepsToNext(output.checkpointEvery()));
    steps = Math.min(steps, finiteStep + FINITE_CHECK_EVERY - step);
    double began = seconds();
    simulation.advance(steps);
    double fitting = STRIDE_SECONDS * steps / Math.max(seconds() - began, 1e-9);
    stride = Math.clamp((long) fitting, 1, Math.min(2 * stride, FINITE_CHECK_EVERY));
  }

  /** Writes whatever is due at this step, and returns whether a signal has stopped the run. */
  private boolean record(boolean checkpointAsked) {
    long step = simulation.step();
    if (isDue(output.every())) {
      recorder.addRow(measureSound());
    } else if (finiteStep < 0 || step - finiteStep >= FINITE_CHECK_EVERY) {
      requireSound();
    }
    if (isDue(output.spectraEvery())) {
      requireSound();
      recorder.addSpectra(simulation.spectra());
    }
    if (isDue(output.snapshotEvery())) {
      requireSound();
      recorder.writeSnapshot(simulation);
    }
    boolean stopping = StopSignal.received();
    double now = seconds();
    if (checkpointAsked || stopping || step == config.steps() || now >= checkpointAt) {
      requireSound();
      recorder.checkpoint(simulation);
      checkpointAt = seconds() + output.checkpointSeconds();
    } else if (now >= publishAt) {
      recorder.publish();
      // The first file also waits for Arrow's classes, which says nothing about the next.
      double cost = step == firstStep ? 0 : seconds() - now;
      publishAt = seconds() + Math.max(SHORTEST_PUBLISH_SECONDS, cost / PUBLISH_SHARE);
    }
    return stopping;
  }

  private boolean isDue(long interval) {
    return isMultiple(interval) || (interval > 0 && simulation.step() == config.steps());
  }

  private boolean isMultiple(long interval) {
    return interval > 0 && simulation.step() % interval == 0;
  }

  private long stepsToNext(long interval) {
    return interval > 0 ? interval - simulation.step() % interval : Long.MAX_VALUE;
  }

  private void requireSound() {
    if (finiteStep != simulation.step()) {
      var _ = measureSound();
    }
  }

  private Measurement measureSound() {
    Measurement measurement = simulation.measure();
    if (measurement.isFinite()) {
      if (recorder.isBlownUpAt(measurement)) {
        // Due or not, this row goes into the series, so that the report comes to the same verdict.
        recorder.addRow(measurement);
        throw new EvolutionException(health.driftWarning().orElseThrow());
      }
      finiteStep = measurement.step();
      return measurement;
    }
    String found = "the fields are not finite at step " + measurement.step();
    throw new EvolutionException(
        finiteStep < 0
            ? found + ": the settings make the starting values overflow; use less extreme ones"
            : found
                + " (they were finite at step "
                + finiteStep
                + "). Most likely time.dt = "
                + config.dt()
                + " is too large for fields this strong, or the potential has no lower bound;"
                + " run again with a lower dt"
                + health.truncationHint());
  }

  private String checkpointNote() {
    return recorder.savedStep().isPresent()
        ? "The checkpoint at step " + recorder.savedStep().getAsLong() + " is whole"
        : "No checkpoint had been saved";
  }

  private String resumeHint() {
    return "go on with `axlat resume " + Words.typed(folder.path()) + "`";
  }

  private List<String> summary() {
    long taken = simulation.step() - firstStep;
    double seconds = seconds();
    String end =
        "step " + config.steps() + ", time " + Words.rounded(config.steps() * config.dt(), 6);
    List<String> lines = new ArrayList<>();
    if (taken == 0) {
      lines.add(folder.path() + " is complete at " + end + "; no steps were left to take");
    } else {
      lines.add("Finished " + folder.path() + " at " + end);
      lines.add(
          "  rate          "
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
