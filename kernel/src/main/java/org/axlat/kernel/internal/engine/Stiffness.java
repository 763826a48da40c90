package org.axlat.kernel.internal.engine;

import org.axlat.kernel.internal.algebra.Expr;

/** A kind of motion whose frequency bounds the step. */
public interface Stiffness {
  /** What it is, in words that fit after "because of". */
  String cause();

  /** Returns an ω² that the fields certainly reach. */
  double certain(Survey fields);

  /** Returns the ω² to be feared, from the worst site and with a margin. */
  double feared(Survey fields);

  /** Values of formulas on the fields in question. */
  interface Survey {
    double mean(Expr formula);

    /** Returns the largest value, or 0. */
    double largest(Expr formula);
  }

  /** The shortest wave, where the formula gives ω² at each site. */
  record Mode(String cause, Expr omega2) implements Stiffness {
    /** Leaves a twentieth of the step in hand. */
    public static final double MARGIN = 1 / (0.95 * 0.95);

    @Override
    public double certain(Survey fields) {
      return fields.mean(omega2);
    }

    @Override
    public double feared(Survey fields) {
      return MARGIN * fields.largest(omega2);
    }
  }
}
