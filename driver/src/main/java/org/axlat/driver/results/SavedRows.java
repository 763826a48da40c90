package org.axlat.driver.results;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Output;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of the rows that a resumed run finds in its series or spectra. Each is taken
 * over, made again, or superseded. Only the extra row that closed a shorter run goes, so that
 * extending it gives the file of an unbroken run.
 */
final class SavedRows {
  /** The step at which the interval last changed. Its row closes no run, whatever it looks like. */
  private static final String KEPT_STEP_KEY = "axlat.kept_step";

  private final RowLog log;
  private final Remainder remainder;
  private final Config config;
  private final ToLongFunction<Output> interval;
  private final Consumer<double[]> observer;
  private long droppedStep = -1;
  private long firstOrphan = -1;
  private long lastOrphan = -1;
  private @Nullable String whyForeign;

  /** The observer sees each row that is taken over. */
  SavedRows(
      RowLog log,
      Remainder remainder,
      ToLongFunction<Output> interval,
      Consumer<double[]> observer) {
    this.log = log;
    this.remainder = remainder;
    config = remainder.config();
    this.interval = interval;
    this.observer = observer;
  }

  /** Takes over the rows up to a checkpoint, which knew so many before it. It changes no file. */
  void readUpToCheckpoint(long expected, Messages messages) {
    long checkpoint = remainder.checkpoint();
    if (!Files.exists(log.path())) {
      if (expected > 0) {
        messages.warn(log.path() + " is missing; it starts again at step " + checkpoint);
      }
      return;
    }
    try (TableReader table = TableReader.open(log.path())) {
      sort(table, expected > 0);
      long found = log.rowsBefore(checkpoint);
      if (found != expected) {
        throw new DamagedFileException(
            (log.path() + " has " + found + " rows before step " + checkpoint)
                + (", but had " + expected));
      }
    } catch (DamagedFileException e) {
      throw new BadInputException(
          e.getMessage() + ". Restore it, or move it away to go on without the earlier rows", e);
    }
  }

  /** Looks through the rows, for a run that starts again from step 0. It changes no file. */
  void readWithoutCheckpoint() {
    if (!Files.exists(log.path())) {
      return;
    }
    try (TableReader table = TableReader.open(log.path())) {
      if (Authorship.isRetraced(table, config)) {
        sort(table, false);
      } else {
        whyForeign = log.path() + " may come from another start or other physics";
      }
    } catch (DamagedFileException e) {
      whyForeign = e.getMessage();
    }
  }

  private void sort(TableReader table, boolean takesEarlier) {
    long checkpoint = remainder.checkpoint();
    Config made = Authorship.settings(table, config);
    long every = interval.applyAsLong(config.output());
    long madeEvery = interval.applyAsLong(made.output());
    boolean sameInterval = madeEvery == every;
    String kept = table.metadata().get(KEPT_STEP_KEY);
    if (!sameInterval && checkpoint >= 0) {
      log.annotate(Map.of(KEPT_STEP_KEY, Long.toString(checkpoint)));
    } else if (kept != null) {
      log.annotate(Map.of(KEPT_STEP_KEY, kept));
    }
    log.forEachRowOf(
        table,
        row -> {
          long step = (long) row[0];
          boolean passed = step >= checkpoint && remainder.reaches(step, made);
          boolean last = passed && remainder.endsAt(step, made, madeEvery);
          if (passed && every > 0 && (step % every == 0 || last)) {
            return;
          } else if (passed
              && !last
              && sameInterval
              && Remainder.closed(step, made, every)
              && !Long.toString(step).equals(kept)) {
            droppedStep = step;
          } else if (step == checkpoint || (step < checkpoint && takesEarlier)) {
            log.add(row);
            observer.accept(row);
          } else {
            firstOrphan = firstOrphan < 0 ? step : firstOrphan;
            lastOrphan = step;
          }
        });
  }

  /** Returns whether the run has such a table from now on. */
  boolean isWanted() {
    return interval.applyAsLong(config.output()) > 0 || !log.isEmpty();
  }

  /** Saves what the next {@link RowLog#publish} would destroy, and says so. */
  void settle(Superseded superseded, Messages messages) {
    if (droppedStep >= 0) {
      messages.note(
          "Step "
              + droppedStep
              + " is no longer the last, so it leaves "
              + log.path().getFileName());
    }
    String why = whyForeign;
    if (why == null && firstOrphan >= 0) {
      why =
          log.path()
              + (" has rows that this run "
                  + (config.untilScaleFactor().isPresent() ? "may" : "will"))
              + " not make again, "
              + (firstOrphan == lastOrphan ? "at step " : "from step " + firstOrphan + " to ")
              + lastOrphan;
    }
    if (why != null && isWanted()) {
      superseded.copy(log.path(), why);
    } else if (why != null) {
      superseded.move(List.of(log.path()), why);
    }
  }
}
