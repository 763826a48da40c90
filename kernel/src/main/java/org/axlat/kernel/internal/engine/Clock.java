package org.axlat.kernel.internal.engine;

import java.util.OptionalDouble;

/**
 * The scale factor through a step. What it must keep from step to step, it keeps in symbols that
 * its sector has the equations {@link Equations#remember}.
 */
public interface Clock {
  /** Flat space. */
  Clock STILL =
      new Clock() {
        @Override
        public double scaleFactor(double time) {
          return 1;
        }
      };

  /** Returns s between steps and during a kick. */
  double scaleFactor(double time);

  default double alpha() {
    return 0;
  }

  /** Returns whether {@link #before} reads the sums of the state. */
  default boolean needsSums() {
    return false;
  }

  /** Sets the symbols that depend on the time alone. */
  default void moveTo(double time) {}

  /** Sets s for step 0 of a run, where it is free. */
  default void place(double scaleFactor) {}

  /**
   * Starts a run, once a row of its step 0 has been measured.
   *
   * @param hubble the H to go on with, if any
   */
  default void begin(OptionalDouble hubble) {}

  /**
   * Takes the sub-step's kicks as far as they are known beforehand, and returns s for its drift.
   */
  default double before(SubStep subStep) {
    return 1;
  }

  /** Takes the rest, from the totals that the sub-step gathered. */
  default void after(SubStep subStep) {}
}
