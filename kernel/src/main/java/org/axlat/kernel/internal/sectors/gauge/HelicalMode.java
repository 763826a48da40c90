package org.axlat.kernel.internal.sectors.gauge;

import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Stiffness;

/**
 * The stiffest photon under a force −m₅B⁽⁸⁾.
 *
 * @param chiralMass m₅, with its weight in the kick
 */
public record HelicalMode(String cause, Equations equations, Expr chiralMass) implements Stiffness {
  private static final int SAMPLES = 1000;

  @Override
  public double certain(Survey fields) {
    return stiffest(fields, Math.abs(fields.mean(chiralMass)));
  }

  @Override
  public double feared(Survey fields) {
    return Mode.MARGIN * stiffest(fields, fields.largest(Expr.node(Op.ABS, chiralMass)));
  }

  /**
   * At a given k_L the product of cosines peaks on the zone's diagonal, so only that is scanned.
   */
  private double stiffest(Survey fields, double m5) {
    double shortest = Math.sqrt(fields.mean(GaugeSector.shortestPhoton(equations)));
    int dimensions = equations.box().extendedAxes().size();
    double stiffest = 0;
    for (int i = 0; i <= SAMPLES; i++) {
      double sine = (double) i / SAMPLES;
      double k = shortest * sine;
      double cosines = 1;
      for (int axis = 0; axis < dimensions; axis++) {
        cosines *= Math.sqrt(1 - sine * sine);
      }
      stiffest = Math.max(stiffest, k * k + m5 * k * cosines);
    }
    return stiffest;
  }
}
