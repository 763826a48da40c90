package org.axlat.kernel.internal.stencil;

import java.lang.foreign.MemorySegment;

/** Tells a stencil which row it is at. All offsets and strides are in bytes. */
public final class Cursor {
  /** The most times that one pass over memory applies a stencil. Enough for a usual solve. */
  public static final int MOST_LEVELS = 8;

  public final Parameters parameters;
  public final int vectors;
  public final long rowStride;
  public final long planeStride;

  /** The block that holds the row, and the offsets of its slots. */
  public MemorySegment fields = MemorySegment.NULL;

  public long[] slots = {};

  /** From the offset of a slot to this row. */
  public long row;

  /** How many times this pass has applied the stencil to this row before. */
  public int level;

  /** dx A_xᵇᵍ on the last link of this row. */
  public double twist;

  /** The thread's own memory, and the offsets of its parts. */
  public MemorySegment scratch = MemorySegment.NULL;

  public long rowSlots;
  public long totals;
  public long carriesY;
  public long carriesZ;

  public Cursor(Parameters parameters, int vectors, long rowStride, long planeStride) {
    this.parameters = parameters;
    this.vectors = vectors;
    this.rowStride = rowStride;
    this.planeStride = planeStride;
  }
}
