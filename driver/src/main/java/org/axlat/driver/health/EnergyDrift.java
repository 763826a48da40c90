package org.axlat.driver.health;

import java.util.List;
import java.util.stream.IntStream;
import org.axlat.driver.config.Config;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Quantity;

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
  private final int[] parts;

  /** The lowest that each part has been: for μ at all, and for the fields below zero. */
  private final double[] floors;

  private final double external;
  private double start = Double.NaN;

  EnergyDrift(Config config, List<String> columns) {
    total = columns.indexOf(Observable.ENERGY.column());
    parts = Health.columnsOf(Quantity.Role.ENERGY_PART, config, columns).toArray();
    int mu = columns.indexOf(Observable.ENERGY_MU.column());
    floors =
        IntStream.of(parts)
            .mapToDouble(part -> part == mu ? Double.POSITIVE_INFINITY : 0)
            .toArray();
    double field = config.lattice().externalField();
    external = field * field / (2 * config.theory().e2());
  }

  @Override
  public void add(double[] row) {
    if (Double.isNaN(start)) {
      start = row[total];
    }
    for (int part = 0; part < parts.length; part++) {
      floors[part] = floor(part, row);
    }
  }

  @Override
  public double at(double[] row) {
    if (Double.isNaN(start) || row[total] == start) {
      return 0;
    }
    double inPlay = start - external;
    double terms = external;
    for (int part = 0; part < parts.length; part++) {
      inPlay -= floor(part, row);
      terms += Math.abs(floor(part, row));
    }
    return (row[total] - start) / Math.max(inPlay, LEAST_SHARE * terms);
  }

  private double floor(int part, double[] row) {
    return Math.min(floors[part], row[parts[part]]);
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
