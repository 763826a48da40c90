package org.axlat.driver.health;

import java.util.List;
import java.util.Optional;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.console.Words;
import org.axlat.kernel.Observable;

/**
 * The residual of the Friedmann equation.
 *
 * <p>A run may be given an H that its energy does not explain. The excess then dilutes as s^−(3+α),
 * and is no fault of dt, so it is told once and taken off.
 */
final class FriedmannDrift implements Drift {

  private final int residual;
  private final int energy;
  private final int scaleFactor;
  private final double dilution;
  private double atStart = Double.NaN;
  private double comovingExcess;

  FriedmannDrift(Config config, List<String> columns, int residual) {
    this.residual = residual;
    energy = columns.indexOf(Observable.ENERGY.column());
    scaleFactor = columns.indexOf(Tally.SCALE_FACTOR);
    dilution = 3 + Expansion.alpha(config.theory());
  }

  @Override
  public void add(double[] row) {
    if (Double.isNaN(atStart)) {
      atStart = row[residual];
      comovingExcess = startsOff() ? atStart * comovingEnergy(row) : 0;
    }
  }

  private boolean startsOff() {
    return Math.abs(atStart) >= Health.WARNING_DRIFT;
  }

  private double comovingEnergy(double[] row) {
    return row[energy] * StrictMath.pow(row[scaleFactor], dilution);
  }

  @Override
  public double at(double[] row) {
    if (Double.isNaN(atStart)) {
      return 0;
    }
    double expected = comovingExcess == 0 ? 0 : comovingExcess / comovingEnergy(row);
    return (row[residual] - expected) / Math.max(1, Math.abs(1 + expected));
  }

  @Override
  public Optional<String> startWarning() {
    return startsOff()
        ? Optional.of(
            ("H at the start is off the Friedmann equation by " + Words.rounded(100 * atStart, 3))
                + " % of the energy, which acts as unseen matter; check expansion.hubble, or that"
                + " the starting file comes from the same model")
        : Optional.empty();
  }

  @Override
  public String name() {
    return "Friedmann equation";
  }

  @Override
  public String scale() {
    return "the energy";
  }
}
