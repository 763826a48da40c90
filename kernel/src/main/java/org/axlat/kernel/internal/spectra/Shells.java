package org.axlat.kernel.internal.spectra;

import org.axlat.kernel.Lattice;
import org.axlat.kernel.internal.grid.Modes;
import org.axlat.kernel.internal.grid.Traversal;

/** The shells l − ½ ≤ |k|/k_min &lt; l + ½. Shell 0 holds the uniform mode alone. */
final class Shells {
  /** Sends a mode on a boundary to the upper shell, whichever way its |k| was rounded. */
  private static final double TIE_BREAK = 1 + 4 * Math.ulp(1.0);

  private final Modes modes;
  private final int members;
  private final int count;

  Shells(Traversal traversal) {
    Lattice lattice = traversal.state().lattice();
    modes = traversal.modes();
    members = traversal.state().team().size();
    count = of(lattice.nx() / 2, lattice.ny() / 2, lattice.nz() / 2) + 1;
  }

  int count() {
    return count;
  }

  int of(int x, int y, int z) {
    return (int) (modes.radius(x, y, z) * TIE_BREAK + 0.5);
  }

  ShellSums newSums() {
    return new ShellSums(members, count);
  }
}
