package org.axlat.kernel.internal.compiler;

import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Simd;

/** A compiled {@link Listing}. Its subclasses are made at run time. */
public abstract class Loop {
  /** Enough calls to pass the JVM's default thresholds. */
  private static final int WARM_UP_CALLS = 6000;

  private boolean warm;

  /**
   * Runs it on a little memory until the JIT takes an interest. Later callers wait for the first.
   */
  final synchronized void warmUp(Frame idle) {
    for (int call = 0; !warm && call < WARM_UP_CALLS; call++) {
      lanes(idle, 0, 0, 1 + call % 2, 0);
    }
    warm = true;
  }

  /** Takes one or more rows of a plane, from row y on. */
  public final void run(Frame frame, int y, int z, int rows) {
    for (long lane = 0; lane < Layout.VECTOR_BYTES; lane += Simd.PASS_BYTES) {
      lanes(frame, y, z, rows, lane);
    }
  }

  /** Takes as many lanes as a vector has. scripts/jvm.options has it compiled early. */
  protected abstract void lanes(Frame frame, int y, int z, int rows, long lane);
}
