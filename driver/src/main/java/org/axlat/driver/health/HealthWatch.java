package org.axlat.driver.health;

import java.util.function.Consumer;

/** Warns of a run's health while it goes on: early enough to stop it, and without nagging. */
public final class HealthWatch {
  /** A drift is told again at the end, if it has grown by this factor since. */
  private static final double WORTH_REPEATING = 1.5;

  private final Health health;
  private final Consumer<String> warn;
  private boolean begun;
  private double toldDrift;

  public HealthWatch(Health health, Consumer<String> warn) {
    this.health = health;
    this.warn = warn;
  }

  /** Called whenever the series may have grown. */
  public void look() {
    if (!begun) {
      begun = true;
      health.startWarning().ifPresent(warn);
    }
    if (toldDrift == 0) {
      tellDrift();
    }
  }

  /** Called after the last step. */
  public void close() {
    if (Math.abs(health.worstDrift()) > WORTH_REPEATING * toldDrift) {
      tellDrift();
    }
  }

  private void tellDrift() {
    if (health.grade() == Health.Grade.DRIFTING) {
      toldDrift = Math.abs(health.worstDrift());
      health.driftWarning().ifPresent(warn);
    }
  }
}
