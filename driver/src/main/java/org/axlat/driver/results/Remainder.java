package org.axlat.driver.results;

import org.axlat.driver.config.Config;

/**
 * What a resumed run has yet to do, as it bears on steps that an earlier run has been through.
 *
 * @param checkpoint the step that it goes on from, or −1 if it starts again
 * @param isOver whether it ends at that very step
 */
record Remainder(Config config, long checkpoint, boolean isOver) {
  /** Returns whether it is sure to get to a step that a run with other settings got to. */
  boolean reaches(long step, Config earlier) {
    return step <= checkpoint
        || (!isOver
            && step <= config.steps()
            && config.lastScaleFactor() >= earlier.lastScaleFactor());
  }

  /** Returns whether it ends at a step that it reaches, and at which an earlier run had a row. */
  boolean endsAt(long step, Config earlier, long earlierInterval) {
    if (step == checkpoint) {
      return isOver;
    }
    return step == config.steps()
        || (closed(step, earlier, earlierInterval)
            && step != earlier.steps()
            && config.untilScaleFactor().equals(earlier.untilScaleFactor()));
  }

  /** Returns whether a run's row was its last. At a scale factor, only its odd step shows that. */
  static boolean closed(long step, Config run, long interval) {
    return step == run.steps()
        || (run.untilScaleFactor().isPresent() && interval > 0 && step % interval != 0);
  }
}
