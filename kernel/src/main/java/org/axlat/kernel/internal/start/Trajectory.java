package org.axlat.kernel.internal.start;

import org.axlat.kernel.internal.State;

/**
 * Steps of the fourth-order integrator of Omelyan, Mryglod and Folk, with five forces each. The
 * accept test needs the energy of the whole box to within T, which the leapfrog reaches only with
 * several times as many forces. Like it, this is reversible and keeps volume and Gauss's law.
 */
record Trajectory(double step, int steps) {
  private static final double OUTER_KICK = 0.08398315262876693;
  private static final double OUTER_DRIFT = 0.2539785108410595;
  private static final double MIDDLE_KICK = 0.682236533571909;
  private static final double MIDDLE_DRIFT = -0.03230286765269967;
  private static final double INNER_KICK = 0.5 - OUTER_KICK - MIDDLE_KICK;
  private static final double INNER_DRIFT = 1 - 2 * (OUTER_DRIFT + MIDDLE_DRIFT);

  void run(State state) {
    for (int i = 0; i < steps; i++) {
      state.stepUncoupled((i == 0 ? 1 : 2) * OUTER_KICK * step, OUTER_DRIFT * step);
      state.stepUncoupled(MIDDLE_KICK * step, MIDDLE_DRIFT * step);
      state.stepUncoupled(INNER_KICK * step, INNER_DRIFT * step);
      state.stepUncoupled(INNER_KICK * step, MIDDLE_DRIFT * step);
      state.stepUncoupled(MIDDLE_KICK * step, OUTER_DRIFT * step);
    }
    state.stepUncoupled(OUTER_KICK * step, 0);
  }

  /** Returns the trajectory that undoes this one. */
  Trajectory reversed() {
    return new Trajectory(-step, steps);
  }
}
