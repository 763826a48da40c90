package org.axlat.verification.reference;

/**
 * Where the universe stands.
 *
 * @param time τ
 * @param u s^((3 − α)/2) in a self-consistent expansion, else 1
 * @param r the rate of u, half a step behind it; else 0
 */
public record Clock(double time, double u, double r) {
  public static final Clock START = new Clock(0, 1, 0);

  Clock after(double duration) {
    return new Clock(time + duration, u + duration * r, r);
  }
}
