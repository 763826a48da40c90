package org.axlat.driver.run;

import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Probe;
import org.axlat.driver.health.Health;
import org.axlat.driver.results.Recorder;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Reading;

/** Takes the rows of the series, and ends a run whose fields have blown up. */
final class RowTaker {
  /** However rare the rows, fields that have blown up are noticed within so many steps. */
  private static final long CHECK_EVERY = 500;

  private final SharedSimulation simulation;
  private final Recorder recorder;
  private final Config config;
  private final Health health;
  private long soundStep = -1;

  RowTaker(SharedSimulation simulation, Recorder recorder) {
    this.simulation = simulation;
    this.recorder = recorder;
    config = recorder.config();
    health = recorder.tally().health();
  }

  /** Adds this step's row; {@code andStep} finds it inside the next step, which is cheaper. */
  void take(boolean andStep) {
    recorder.addRow(soundRow(andStep));
  }

  /** Sees that the fields are sound, at a step that has no row. */
  void check() {
    var _ = soundRow(false);
  }

  long stepsToNextCheck() {
    return soundStep < 0 ? 0 : soundStep + CHECK_EVERY - simulation.step();
  }

  private double[] soundRow(boolean andStep) {
    double[] probes = config.output().probes().stream().mapToDouble(this::read).toArray();
    Reading reading = andStep ? simulation.observeAndStep() : simulation.observe();
    if (!reading.isFinite()) {
      throw notFinite(reading.step());
    }
    double[] row = new double[2 + reading.values().size() + probes.length];
    row[0] = (double) reading.step();
    row[1] = reading.time();
    int column = 2;
    for (double value : reading.values().values()) {
      row[column++] = value;
    }
    System.arraycopy(probes, 0, row, column, probes.length);
    if (health.isBlownUpAt(row)) {
      // Due or not, this row goes into the series, so that the report comes to the same verdict.
      recorder.addRow(row);
      throw new EvolutionException(health.driftWarning().orElseThrow());
    }
    soundStep = reading.step();
    return row;
  }

  private double read(Probe probe) {
    double[] value = new double[1];
    simulation.read(probe.field(), probe.site(config.lattice()), value, 1);
    return value[0];
  }

  private EvolutionException notFinite(long step) {
    String found = "the fields are not finite at step " + step;
    return new EvolutionException(
        soundStep < 0
            ? found + ": the settings make the starting values overflow; use less extreme ones"
            : found
                + " (they were finite at step "
                + soundStep
                + "). Most likely time.dt = "
                + config.stepping().dt()
                + " is too large for fields this strong, or the potential has no lower bound, or its formula has no value where the field has gone;"
                + " run again with a lower dt"
                + health.truncationHint());
  }
}
