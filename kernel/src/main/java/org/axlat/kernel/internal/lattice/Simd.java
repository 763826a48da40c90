package org.axlat.kernel.internal.lattice;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vectors in use, and how they reach memory. */
public final class Simd {
  /** Narrower vectors than {@link Layout#LANES} take a row in several passes. */
  public static final VectorSpecies<Double> REALS =
      DoubleVector.SPECIES_PREFERRED.length() > Layout.LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  public static final VectorSpecies<Long> BITS = REALS.withLanes(long.class);

  /** The bytes in one of this machine's vectors. */
  public static final int PASS_BYTES = REALS.vectorByteSize();

  public static final ByteOrder ORDER = ByteOrder.nativeOrder();

  /**
   * Whether the JVM was told to drop the bounds checks of vectors. Offsets are then plain addresses
   * in one constant segment, which frees C2 of every base and liveness check too.
   */
  public static final boolean RAW =
      Integer.getInteger("jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK", 2) == 0;

  @SuppressWarnings("restricted")
  private static final MemorySegment EVERYTHING =
      RAW ? MemorySegment.NULL.reinterpret(Long.MAX_VALUE) : MemorySegment.NULL;

  static {
    // Or C2 would assume that all segments are native, and drop every loop at the first that is
    // not.
    var _ = MemorySegment.ofArray(new byte[0]);
  }

  private Simd() {}

  /** Returns the segment through which loops reach an allocation. */
  public static MemorySegment through(MemorySegment allocation) {
    return RAW ? EVERYTHING : allocation;
  }

  /** Returns the offset at which an allocation starts in {@link #through} it. */
  public static long origin(MemorySegment allocation) {
    return RAW ? allocation.address() : 0;
  }
}
