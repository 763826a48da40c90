package org.axlat.kernel;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * An axion field a(t, x), coupled by a Q/(4π²M).
 *
 * @param scale M
 * @param cs2 c_s²
 * @param mass m_a
 * @param decayConstant f for U = m_a² f² (1 − cos(a/f)); empty for U = ½ m_a² a²
 * @param iterations the number of plain iterates of the paper's truncated scheme; empty to solve
 *     the implicit equation to rounding
 */
public record Axion(
    double scale, double cs2, double mass, OptionalDouble decayConstant, OptionalInt iterations)
    implements Coupling {
  /** Refuses values out of range. */
  public Axion {
    Require.positive("scale", scale);
    Require.positive("cs2", cs2);
    Require.notNegative("mass", mass);
    decayConstant.ifPresent(f -> Require.positive("decay_constant", f));
    iterations.ifPresent(n -> Require.that(n >= 1, "iterations", n, "1 or more"));
  }

  /** An axion with c_s² = 1 and a quadratic potential, solved to rounding. */
  public Axion(double scale, double mass) {
    this(scale, 1, mass, OptionalDouble.empty(), OptionalInt.empty());
  }

  /** Returns g = 1/(4π²M). */
  public double g() {
    return 1 / (4 * Math.PI * Math.PI * scale);
  }
}
