package org.axlat.kernel.internal.shells;

import org.axlat.kernel.internal.fourier.Modes;
import org.axlat.kernel.internal.lattice.Row;

/** The shells l − ½ ≤ |k|/k_min &lt; l + ½. Shell 0 holds the uniform mode alone. */
record Shells(Modes modes) {
  /** Sends a mode on a boundary to the upper shell, whichever way its |k| was rounded. */
  private static final double TIE_BREAK = 1 + 4 * Math.ulp(1.0);

  int count() {
    return at(modes.largestRadius()) + 1;
  }

  int of(Row row, int x) {
    return at(modes.radius(row, x));
  }

  private static int at(double radius) {
    return (int) (radius * TIE_BREAK + 0.5);
  }
}
