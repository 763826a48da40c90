package org.axlat.kernel.internal.compiler;

import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Simd;

/** A compiled {@link Listing}. Its subclasses are made at run time. */
public abstract class Loop {
  /** Takes one or more rows of a plane, from row y on. */
  public final void run(Frame frame, int y, int z, int rows) {
    for (long lane = 0; lane < Layout.VECTOR_BYTES; lane += Simd.PASS_BYTES) {
      lanes(frame, y, z, rows, lane);
    }
  }

  /** Takes as many lanes as a vector has. scripts/jvm.options has it compiled early. */
  protected abstract void lanes(Frame frame, int y, int z, int rows, long lane);
}
