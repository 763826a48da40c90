package org.axlat.kernel.internal.sectors.higgs;

import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.engine.Condensate;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.Well;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;

/** The thermal φ at one loop: m_eff² = V′(|φ|² + 2Δ) + 3e²Δ, with Δ the ⟨|φ|²⟩ of free waves. */
public record OneLoop(Well potential) implements Condensate {
  /** The mean of 1/(k_L dx)² over the zone: a massless field has Δ = TADPOLE T/dx. */
  public static final double TADPOLE = 0.252731;

  /** The potential is probed from Δ/2^OCTAVES to Δ 2^OCTAVES. */
  private static final int OCTAVES = 100;

  @Override
  public Slot slot() {
    return HiggsSector.PHI_RE;
  }

  @Override
  public Guess guess(Parameters parameters, double temperature, double given) {
    double tadpole = TADPOLE * temperature / parameters.get(Operators.SPACING);
    requireLowestPoint(tadpole);
    double fromPhotons = 3 * parameters.evaluate(GaugeField.E2) * tadpole;
    DoubleUnaryOperator slope = potential.function(1);
    DoubleUnaryOperator mass2 = phi2 -> slope.applyAsDouble(phi2 + 2 * tadpole) + fromPhotons;
    double atZero = mass2.applyAsDouble(0);
    if (!Double.isFinite(atZero) || !Double.isFinite(potential.at(0, 2 * tadpole))) {
      throw new IllegalArgumentException(
          (potential.name() + " or its slope is not finite at phi2 = " + 2 * tadpole)
              + ", which thermal fluctuations reach");
    }
    return new Guess(given == 0 && atZero < 0 ? Math.sqrt(root(mass2, tadpole)) : given, atZero);
  }

  private void requireLowestPoint(double tadpole) {
    DoubleUnaryOperator value = potential.function(0);
    double lowest = Double.POSITIVE_INFINITY;
    double outermost = Double.NaN;
    for (int octave = -OCTAVES; octave <= OCTAVES; octave++) {
      double here = value.applyAsDouble(Math.scalb(tadpole, octave));
      if (!Double.isNaN(here)) {
        lowest = Math.min(lowest, here);
        outermost = here;
      }
    }
    if (outermost == lowest) {
      throw new IllegalArgumentException(
          cause() + " for a thermal state: the potential has no lowest point");
    }
  }

  private String cause() {
    Map<String, Double> constants = potential.constants();
    return constants.keySet().equals(Set.of("m2", "lambda"))
            && constants.getOrDefault("lambda", 1.0) == 0
        ? "m2 is " + constants.get("m2") + " and lambda is 0, but one of them must be above 0"
        : potential.name() + " must rise at large phi2";
  }

  /** Returns where a function that is negative at 0 first turns positive, or 0 if it never does. */
  private static double root(DoubleUnaryOperator function, double scale) {
    double low = 0;
    double high = scale;
    for (int octave = 0; !(function.applyAsDouble(high) >= 0); octave++) {
      if (octave == OCTAVES) {
        return 0;
      }
      low = high;
      high *= 2;
    }
    for (double middle = (low + high) / 2;
        middle > low && middle < high;
        middle = (low + high) / 2) {
      if (function.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
