package org.axlat.kernel.internal.compiler;

import java.lang.foreign.MemorySegment;

/** What a loop needs to know on one thread. Offsets and strides are in bytes. */
public final class Frame {
  /**
   * For each of the stencil's areas: the offset of row (0, 0), the row stride, the plane stride.
   */
  public final long[] areas;

  public final int vectors;

  /** The values of the stencil's uniform formulas. */
  public double[] uniforms = {};

  /** The memory of slots, that of outputs, and that of all other areas. */
  public MemorySegment fields = MemorySegment.NULL;

  public MemorySegment outputs = MemorySegment.NULL;
  public MemorySegment scratch = MemorySegment.NULL;

  public Frame(int areaCount, int vectors) {
    areas = new long[3 * areaCount];
    this.vectors = vectors;
  }

  public void place(int area, long origin, long rowStride, long planeStride) {
    areas[3 * area] = origin;
    areas[3 * area + 1] = rowStride;
    areas[3 * area + 2] = planeStride;
  }
}
