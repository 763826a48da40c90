package org.axlat.driver.run;

import java.util.ArrayList;
import java.util.List;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;

/** Where a run ends: at its last step or at a scale factor, whichever comes first. */
final class Finish {
  private final Config config;
  private final SharedSimulation simulation;
  private final double target;

  /** The steps that one e-fold takes, at the rate of the last step; and the same early on. */
  private double stepsPerFold = Double.NaN;

  private double earlyStepsPerFold = Double.NaN;
  private long earlyStep;
  private double lastScaleFactor;

  Finish(Config config, SharedSimulation simulation) {
    this.config = config;
    this.simulation = simulation;
    target = config.lastScaleFactor();
    lastScaleFactor = simulation.scaleFactor();
  }

  /** Returns the end in words, such as "100" or "scale factor 3.0". */
  static String describe(Config config) {
    List<String> ends = new ArrayList<>();
    if (config.steps() != Config.ENDLESS || config.untilScaleFactor().isEmpty()) {
      ends.add(Long.toString(config.steps()));
    }
    config.untilScaleFactor().ifPresent(end -> ends.add("scale factor " + end));
    return String.join(" or ", ends);
  }

  boolean isReached() {
    return simulation.step() >= config.steps()
        || (watchesScaleFactor() && simulation.scaleFactor() >= target);
  }

  private boolean watchesScaleFactor() {
    return config.untilScaleFactor().isPresent();
  }

  /** Returns how many steps can be taken without passing the end. */
  long safeSteps() {
    return watchesScaleFactor() ? 1 : config.steps() - simulation.step();
  }

  /** Called after each stride. */
  void follow() {
    if (watchesScaleFactor()) {
      stepsPerFold = 1 / Math.log(simulation.scaleFactor() / lastScaleFactor);
      lastScaleFactor = simulation.scaleFactor();
      if (!Double.isFinite(earlyStepsPerFold)) {
        earlyStepsPerFold = stepsPerFold;
        earlyStep = simulation.step();
      }
    }
  }

  /** Returns whether only a scale factor ends the run, and the last step came no nearer to it. */
  boolean isOutOfReach() {
    return config.steps() == Config.ENDLESS
        && (stepsPerFold < 0 || stepsPerFold == Double.POSITIVE_INFINITY);
  }

  /** Returns the last step, if s goes on as the power of time that it has been so far. */
  long expectedStep() {
    double folds = Math.log(target / lastScaleFactor);
    double slowing = (stepsPerFold - earlyStepsPerFold) / (double) (simulation.step() - earlyStep);
    double left =
        stepsPerFold * (Math.abs(slowing) > 0 ? Math.expm1(slowing * folds) / slowing : folds);
    return left >= 0 && left < (double) (config.steps() - simulation.step())
        ? simulation.step() + (long) Math.ceil(left)
        : config.steps();
  }
}
