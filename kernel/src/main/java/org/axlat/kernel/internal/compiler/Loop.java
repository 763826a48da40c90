package org.axlat.kernel.internal.compiler;

import java.lang.ref.Reference;
import java.util.function.Supplier;

/** A compiled {@link Listing}. Its subclasses are made at run time. */
public abstract class Loop {
  private static final int CALLS_IN_A_BATCH = 500;

  /** Enough to pass the JVM's default thresholds, which grow while its compilers are busy. */
  private static final int MOST_BATCHES = Jit.hasC2() ? 80 : 1;

  private boolean warm;

  /**
   * Runs it on a little memory until the JIT has compiled it, or at least taken an interest. Real
   * calls would be too long and too few for that. Later callers wait for the first.
   */
  final synchronized void warmUp(Supplier<Frame> idle) {
    if (warm) {
      return;
    }
    Frame frame = idle.get();
    try {
      int batches = 1;
      while (batchAllocates(frame) && batches < MOST_BATCHES) {
        batches++;
      }
    } finally {
      // Raw addresses do not keep their memory alive.
      Reference.reachabilityFence(frame);
    }
    warm = true;
  }

  /** Until it is compiled, its vectors are on the heap. */
  private boolean batchAllocates(Frame frame) {
    long before = Jit.allocatedBytes();
    for (int call = 0; call < CALLS_IN_A_BATCH; call++) {
      run(frame, 0, 0, 1 + call % 2);
    }
    return before < 0 || Jit.allocatedBytes() - before > CALLS_IN_A_BATCH;
  }

  /**
   * Takes rows of a plane from row y on; only one if it seeds along y, or goes row by row.
   * scripts/jvm.options has it compiled early.
   */
  public abstract void run(Frame frame, int y, int z, int rows);
}
