package org.axlat.kernel.internal.starts;

import java.util.ArrayList;
import java.util.List;

/** The trajectories that faced the accept test, as evidence of equilibrium. */
final class ChainRecord {
  /**
   * New momenta replace half of a mode's energy, so successive potential energies correlate by ρ =
   * ½, and the variance of their mean is (1 + ρ)/(1 − ρ) times the naive one.
   */
  private static final double CORRELATION_FACTOR = 3;

  private final List<Double> potentials = new ArrayList<>();
  private int accepted;
  private double boltzmannFactors;
  private double kinetic;

  void add(boolean wasAccepted, double boltzmannFactor, HybridMonteCarlo.Energies outcome) {
    accepted += wasAccepted ? 1 : 0;
    boltzmannFactors += boltzmannFactor;
    kinetic += outcome.kinetic();
    potentials.add(outcome.potential());
  }

  ThermalStart.Report report(int trajectories, double equipartition) {
    int tested = potentials.size();
    return new ThermalStart.Report(
        trajectories,
        (double) accepted / tested,
        boltzmannFactors / tested,
        kinetic / tested / equipartition,
        driftSigmas());
  }

  private double driftSigmas() {
    List<Double> early = potentials.subList(0, potentials.size() / 2);
    List<Double> late = potentials.subList(early.size(), potentials.size());
    double error = Math.sqrt(varianceOfMean(early) + varianceOfMean(late));
    return error > 0 ? (mean(late) - mean(early)) / error : 0;
  }

  private static double mean(List<Double> values) {
    return values.stream().mapToDouble(value -> value).sum() / values.size();
  }

  private static double varianceOfMean(List<Double> values) {
    double mean = mean(values);
    double squares = values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
    return CORRELATION_FACTOR * squares / (values.size() - 1) / values.size();
  }
}
