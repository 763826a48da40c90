package org.axlat.verification.trial;

import org.axlat.kernel.Provenance;
import org.axlat.verification.reference.State;

/** What the checks examine. The tests put faulty kernels here, to see each check fail. */
public interface Kernel {
  /** The product's own, through its public interface. */
  Kernel SIMD = SimulationRun::open;

  /** Writes the fields and μ of a state. Its clock plays no part: the run starts at s = 1. */
  Run start(Case setting, State state);

  /** Starts from fields that are all at one time, at s = 1. */
  default Run startAtOneTime(Case setting, State state) {
    Run run = start(setting, state);
    run.adopt(Provenance.SYNCHRONOUS);
    return run;
  }

  default State evolve(Case setting, State state, int steps) {
    try (Run run = start(setting, state)) {
      run.advance(steps);
      return run.state();
    }
  }
}
