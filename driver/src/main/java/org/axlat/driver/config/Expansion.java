package org.axlat.driver.config;

import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.Theory;

/** What the two kinds of expansion share. */
public final class Expansion {
  private Expansion() {}

  public static boolean isIn(Theory theory) {
    return theory.find(Friedmann.class).isPresent()
        || theory.find(FixedExpansion.class).isPresent();
  }

  /** Returns α, which is 0 in flat space. */
  public static double alpha(Theory theory) {
    return theory
        .find(Friedmann.class)
        .map(Friedmann::alpha)
        .or(() -> theory.find(FixedExpansion.class).map(FixedExpansion::alpha))
        .orElse(0.0);
  }
}
