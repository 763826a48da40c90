package org.axlat.driver.cluster;

import java.util.Map;
import org.axlat.kernel.BunchDavies;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Provenance;
import org.axlat.kernel.Resumption;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;

/** What rank 0 tells the others to do. */
sealed interface Order {
  record Leave(int status) implements Order {}

  /** Between a true and a false, a signal waits for rank 0 to save a checkpoint. */
  record DeferSignals(boolean deferring) implements Order {}

  /** Work that rank 0 does too, and that ends in a {@link RollCall}. */
  sealed interface Work extends Order {}

  record Run(Task<?> task) implements Work {}

  record Prepare(Lattice lattice, Theory theory, Stepping stepping, int threads) implements Work {}

  record Open(int id, Lattice lattice, Theory theory, Stepping stepping, int threads)
      implements Work {}

  record On(int id, Call call) implements Work {}

  /** A call of a simulation's method. */
  sealed interface Call {}

  /** Those without arguments. */
  enum Plain implements Call {
    PROJECT_ONTO_GAUSS_LAW,
    OBSERVE,
    OBSERVE_AND_STEP,
    SHELLS,
    EPOCH,
    RESUMPTION,
    STEP_LIMITS,
    CLOSE
  }

  record StartVacuum(Vacuum vacuum, Map<String, Double> uniform) implements Call {}

  record StartWave(Wave wave, Map<String, Double> uniform) implements Call {}

  record StartThermal(Thermal thermal, Map<String, Double> uniform) implements Call {}

  record StartBunchDavies(BunchDavies vacuum) implements Call {}

  record InterpolateFrom(int coarse) implements Call {}

  record Write(String field, long firstSite, int count) implements Call {}

  record Read(String name, long firstSite, int count) implements Call {}

  record SetUniform(Map<String, Double> uniform) implements Call {}

  record Adopt(Provenance provenance) implements Call {}

  record Resume(Resumption resumption) implements Call {}

  record Advance(long steps) implements Call {}
}
