package org.axlat.kernel.internal.compiler;

import java.lang.ref.Reference;
import java.util.function.Supplier;

/** A compiled {@link Listing}. Its subclasses are made at run time. */
public abstract class Loop {
  /** Enough calls to pass the JVM's default thresholds. */
  private static final int WARM_UP_CALLS = 2000;

  private boolean warm;

  /**
   * Runs it on a little memory until the JIT takes an interest. Later callers wait for the first.
   */
  final synchronized void warmUp(Supplier<Frame> idle) {
    if (warm) {
      return;
    }
    Frame frame = idle.get();
    try {
      for (int call = 0; call < WARM_UP_CALLS; call++) {
        run(frame, 0, 0, 1 + call % 2);
      }
    } finally {
      // Raw addresses do not keep their memory alive.
      Reference.reachabilityFence(frame);
    }
    warm = true;
  }

  /**
   * Takes rows of a plane from row y on; only one if it seeds along y, or goes row by row.
   * scripts/jvm.options has it compiled early.
   */
  public abstract void run(Frame frame, int y, int z, int rows);
}
