package org.axlat.driver.run;

import java.util.List;
import org.axlat.driver.config.Config;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Observable;
import org.jspecify.annotations.Nullable;

/**
 * The change of the total energy, over the energy that is in play.
 *
 * <p>The total is no scale: a negative potential can cancel it, and a large μ or flux can swamp it.
 * What is in play is the starting total above the floor, the energy that the fields have not been
 * able to draw on.
 */
final class EnergyDrift implements Drift {
  /** Fields below this share of the floor's terms are lost in their rounding. */
  private static final double LEAST_SHARE = 1e-10;

  private final int total;
  private final int mu;
  private final int phi2;
  private final @Nullable Higgs higgs;
  private final double external;
  private double start = Double.NaN;
  private double lowestMu = Double.POSITIVE_INFINITY;
  private double lowestPotential;

  EnergyDrift(Config config, List<String> columns) {
    total = columns.indexOf(Observable.ENERGY.column());
    mu = columns.indexOf(Observable.ENERGY_MU.column());
    phi2 = columns.indexOf(Observable.PHI2.column());
    higgs = config.model().higgs();
    double field = config.lattice().externalField();
    external = field * field / (2 * config.model().e2());
  }

  @Override
  public void add(double[] row) {
    if (Double.isNaN(start)) {
      start = row[total];
    }
    lowestMu = muFloor(row);
    lowestPotential = potentialFloor(row);
  }

  @Override
  public double at(double[] row) {
    if (Double.isNaN(start) || row[total] == start) {
      return 0;
    }
    double inPlay = start - external - muFloor(row) - potentialFloor(row);
    double rounding = LEAST_SHARE * (external + Math.abs(muFloor(row)) - potentialFloor(row));
    return (row[total] - start) / Math.max(inPlay, rounding);
  }

  private double muFloor(double[] row) {
    return mu < 0 ? 0 : Math.min(lowestMu, row[mu]);
  }

  /** V is above its minimum, and above its mass term at the largest ⟨|φ|²⟩ so far. */
  private double potentialFloor(double[] row) {
    if (higgs == null || phi2 < 0 || higgs.m2() >= 0) {
      return 0;
    }
    double minimum = -higgs.m2() * higgs.m2() / Math.abs(4 * higgs.lambda());
    return Math.min(lowestPotential, Math.max(minimum, higgs.m2() * row[phi2]));
  }

  @Override
  public String name() {
    return "energy";
  }

  @Override
  public String scale() {
    return "the energy in play";
  }
}
