package org.axlat.driver.state;

import java.util.Map;
import java.util.Optional;
import org.axlat.driver.console.Words;
import org.axlat.kernel.ThermalReport;

/** A thermal start's report, as a run's files carry it in their metadata. */
public final class ThermalRecord {
  private static final String TRAJECTORIES = "axlat.thermal.trajectories";
  private static final String ACCEPTANCE = "axlat.thermal.acceptance";
  private static final String BOLTZMANN_FACTOR = "axlat.thermal.mean_boltzmann_factor";
  private static final String KINETIC_RATIO = "axlat.thermal.kinetic_ratio";
  private static final String DRIFT = "axlat.thermal.drift_sigmas";

  private ThermalRecord() {}

  public static Map<String, String> metadata(ThermalReport report) {
    return Map.of(
        TRAJECTORIES, Integer.toString(report.trajectories()),
        ACCEPTANCE, Double.toString(report.acceptance()),
        BOLTZMANN_FACTOR, Double.toString(report.meanBoltzmannFactor()),
        KINETIC_RATIO, Double.toString(report.kineticRatio()),
        DRIFT, Double.toString(report.driftSigmas()));
  }

  /** Returns the report in the metadata of a series or state, if the start was thermal. */
  public static Optional<ThermalReport> read(Map<String, String> metadata) {
    try {
      return Optional.of(
          new ThermalReport(
              Integer.parseInt(metadata.getOrDefault(TRAJECTORIES, "")),
              Double.parseDouble(metadata.getOrDefault(ACCEPTANCE, "")),
              Double.parseDouble(metadata.getOrDefault(BOLTZMANN_FACTOR, "")),
              Double.parseDouble(metadata.getOrDefault(KINETIC_RATIO, "")),
              Double.parseDouble(metadata.getOrDefault(DRIFT, ""))));
    } catch (NumberFormatException _) {
      return Optional.empty();
    }
  }

  /** Returns the acceptance and the evidence of equilibrium in one line. */
  public static String describe(ThermalReport report) {
    String kinetic =
        "kinetic energy " + Words.rounded(report.kineticRatio(), 4) + " of equipartition";
    if (report.trajectories() == 0) {
      return "drawn exactly, with nothing to reject (acceptance 1); " + kinetic;
    }
    return report.trajectories()
        + " trajectories, acceptance "
        + Words.rounded(report.acceptance(), 2)
        + ", <exp(-dH/T)> "
        + Words.rounded(report.meanBoltzmannFactor(), 3)
        + ", "
        + kinetic
        + ", late drift "
        + Words.rounded(report.driftSigmas(), 2)
        + " sigma";
  }
}
