package org.axlat.kernel.internal.engine;

import java.util.List;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * The small waves of a real field, or of a vector's transverse part. Each has the energy ½ inertia
 * [q̇² + speed2 (k_L² + mass2) q²], where the formulas are taken at a uniform background.
 *
 * @param group the name under which a start gives it fluctuations
 * @param fields one slot, or three on links
 * @param screening the photon's mass², if the momentum is charge: then a longitudinal E comes along
 * @param screeningRate half the time derivative of that
 */
public record Oscillator(
    String group,
    List<Slot> fields,
    List<Slot> momenta,
    Expr inertia,
    Expr speed2,
    Expr mass2,
    Expr screening,
    Expr screeningRate) {
  public static Oscillator neutral(
      String group, List<Slot> fields, List<Slot> momenta, Expr inertia, Expr speed2, Expr mass2) {
    return new Oscillator(group, fields, momenta, inertia, speed2, mass2, Expr.ZERO, Expr.ZERO);
  }

  public Oscillator screened(Expr mass2OfPhoton, Expr rate) {
    return new Oscillator(group, fields, momenta, inertia, speed2, mass2, mass2OfPhoton, rate);
  }

  public boolean isVector() {
    return fields.size() == 3;
  }
}
