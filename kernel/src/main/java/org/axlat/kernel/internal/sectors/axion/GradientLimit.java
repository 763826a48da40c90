package org.axlat.kernel.internal.sectors.axion;

import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.engine.Stiffness;

/**
 * The explicit drift turns E at the rate ω = e²g|∇a|. A uniform gradient would be unstable from ω
 * dt = 2. In rough fields the steepest site does not decide alone: runs were stable where it had
 * 1.65, and blew up at 3.3.
 */
record GradientLimit(Expr omega2) implements Stiffness {
  private static final double NEAR = 1.5;
  private static final double PAST = 3;

  @Override
  public String cause() {
    return "the axion's gradient in the explicit scheme";
  }

  @Override
  public double certain(Survey fields) {
    return fields.largest(omega2) * 4 / (PAST * PAST);
  }

  @Override
  public double feared(Survey fields) {
    return fields.largest(omega2) * 4 / (NEAR * NEAR);
  }
}
