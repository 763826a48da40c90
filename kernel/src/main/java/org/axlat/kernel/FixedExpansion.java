package org.axlat.kernel;

import org.axlat.kernel.internal.sectors.gravity.PowerLaw;

/**
 * A background that expands as a fluid with p = w ρ makes it, from s = 1 at time 0.
 *
 * @param w the equation of state
 * @param hubble H₀, the cosmic rate at time 0
 * @param alpha cosmic time advances by s^α per unit of program time
 */
public record FixedExpansion(double w, double hubble, double alpha) implements Ingredient {
  /** Refuses values that are not finite, a negative H₀, and an α of 3 or more. */
  public FixedExpansion {
    Require.finite("w", w);
    Require.notNegative("hubble", hubble);
    Require.alpha(alpha);
  }

  /** Returns the program time at which s diverges, or infinity. */
  public double end() {
    return history().end();
  }

  /** Returns s at a program time. */
  public double scaleFactor(double time) {
    return history().scaleFactor(time);
  }

  PowerLaw history() {
    return new PowerLaw(w, hubble, alpha);
  }
}
