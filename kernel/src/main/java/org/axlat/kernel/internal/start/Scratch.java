package org.axlat.kernel.internal.start;

import org.axlat.kernel.Lattice;
import org.axlat.kernel.internal.grid.Grid;

/** The memory that starting states borrow. */
public final class Scratch {
  private Scratch() {}

  /** Returns the peak off-heap bytes of any start: none holds two grids at once. */
  public static long bytesNeeded(Lattice lattice) {
    return Grid.bytesNeeded(lattice);
  }
}
