package org.axlat.driver.results;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.kernel.ShellTable;
import org.jspecify.annotations.Nullable;

/** Gives the spectra of format 1 their k_mean, which depends on the lattice alone. */
final class MeanWaveNumbers implements ToDoubleFunction<double[]> {
  static final String COLUMN = "k_mean";

  /** After the step and the time. */
  private static final int K = 2;

  private final SharedSimulation simulation;
  private @Nullable ShellTable shells;

  MeanWaveNumbers(SharedSimulation simulation) {
    this.simulation = simulation;
  }

  @Override
  public double applyAsDouble(double[] row) {
    if (shells == null) {
      shells = simulation.shells();
    }
    List<Double> means = shells.get(COLUMN);
    long shell = Math.round(row[K] / shells.get("k").getFirst());
    return shell >= 1 && shell <= means.size() ? means.get((int) shell - 1) : Double.NaN;
  }
}
