package org.axlat.kernel.internal.starts;

import org.axlat.kernel.internal.fourier.Hartley;
import org.axlat.kernel.internal.lattice.Layout;

/** The memory that starting states borrow. */
public final class Scratch {
  private Scratch() {}

  /** Returns the peak off-heap bytes of any start on this rank: none holds two slots at once. */
  public static long bytesNeeded(Layout layout) {
    return layout.bytes(layout.leastHalo()) + Hartley.bytesNeeded(layout);
  }
}
