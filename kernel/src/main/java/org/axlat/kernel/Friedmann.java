package org.axlat.kernel;

import java.util.OptionalDouble;

/**
 * Self-consistent expansion: the fields' energy drives the scale factor, from s = 1 at time 0.
 *
 * @param planckMass the reduced Planck mass
 * @param hubble H₀; empty to take it from the energy at time 0
 * @param alpha cosmic time advances by s^α per unit of program time
 */
public record Friedmann(double planckMass, OptionalDouble hubble, double alpha)
    implements Ingredient {
  /** Refuses a mass that is not positive, a negative H₀, and an α of 3 or more. */
  public Friedmann {
    Require.positive("planck_mass", planckMass);
    hubble.ifPresent(value -> Require.notNegative("hubble", value));
    Require.alpha(alpha);
  }

  /** In cosmic time, with H₀ from the energy. */
  public Friedmann(double planckMass) {
    this(planckMass, OptionalDouble.empty(), 0);
  }
}
