package org.axlat.driver.config;

import java.util.OptionalDouble;
import org.axlat.driver.console.Words;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Stepping;

/**
 * When a run ends: at a step or a scale factor, whichever comes first.
 *
 * @param steps the last step, or {@link Config#ENDLESS}
 * @param time what {@code steps} was worked out from, if it was given as a time
 */
public record End(long steps, OptionalDouble time, OptionalDouble scaleFactor) {
  /** At order 4 a step's first part goes 0.3512 dt beyond the step's end. */
  private static final double OVERSHOOT = 0.36;

  static End read(Settings settings, double dt) {
    OptionalDouble scaleFactor = settings.findReal(Keys.UNTIL_SCALE_FACTOR);
    if (scaleFactor.isPresent() && !settings.hasTable("expansion")) {
      throw settings
          .typed(Keys.UNTIL_SCALE_FACTOR)
          .refuse("but without [expansion] the scale factor stays 1");
    }
    if (settings.has(Keys.UNTIL)) {
      Setting until = settings.typed(Keys.UNTIL);
      double time = until.as(Keys.UNTIL.type());
      End end = new End(stepsFor(until, time, dt), OptionalDouble.of(time), scaleFactor);
      settings.resolve(Keys.STEPS, end.steps());
      return end;
    } else if (!settings.has(Keys.STEPS) && scaleFactor.isEmpty()) {
      throw settings
          .typed(Keys.STEPS)
          .refuse("and so is time.until; give one of the two, such as steps = 1000");
    }
    return new End(
        settings.find(Keys.STEPS).orElse(Config.ENDLESS), OptionalDouble.empty(), scaleFactor);
  }

  /** Returns the same end for a run whose step 0 is at another time. */
  End startingAt(String source, double start, double dt) {
    if (time.isEmpty()) {
      return this;
    }
    double end = time.getAsDouble();
    Setting until = new Setting(source, Keys.UNTIL.path(), end);
    // The difference carries the rounding of both times.
    double slack = 4 * Math.ulp(start);
    if (end < start - slack) {
      throw until.mustBe("at least " + start + ", the time of the state that the run starts from");
    }
    return new End(stepsFor(until, Math.max(end - start - slack, 0), dt), time, scaleFactor);
  }

  /** Refuses an end that this background never gets to. */
  void requireReached(String source, double start, Stepping stepping, FixedExpansion background) {
    double dt = stepping.dt();
    double room =
        (background.end() - start) / dt * (1 - 1e-14) - (stepping.order() == 4 ? OVERSHOOT : 0);
    long lastSafe = (long) Math.min(Math.ceil(room) - 1, (double) (Config.ENDLESS - 1));
    double largest = background.scaleFactor(start + (double) lastSafe * dt);
    if (steps <= lastSafe || (scaleFactor.isPresent() && scaleFactor.getAsDouble() <= largest)) {
      return;
    }
    if (Double.isInfinite(background.end())) {
      throw asSetting(source).refuse("but this background does not get there in 2^53 steps");
    }
    throw asSetting(source)
        .refuse(
            "but this background's scale factor diverges at time "
                + Words.rounded(background.end(), 6)
                + "; with this dt the run must end by step "
                + lastSafe
                + ", where it is "
                + Words.rounded(largest, 6));
  }

  private Setting asSetting(String source) {
    if (time.isPresent()) {
      return new Setting(source, Keys.UNTIL.path(), time.getAsDouble());
    }
    return steps == Config.ENDLESS && scaleFactor.isPresent()
        ? new Setting(source, Keys.UNTIL_SCALE_FACTOR.path(), scaleFactor.getAsDouble())
        : new Setting(source, Keys.STEPS.path(), steps);
  }

  private static long stepsFor(Setting until, double duration, double dt) {
    // A quotient that is whole but for rounding must not gain a step.
    double needed = Math.ceil(duration / dt * (1 - 1e-14));
    if (needed > (double) Type.LARGEST_COUNT) {
      throw until.mustBe("at most 2^53 times dt");
    }
    return (long) needed;
  }
}
