package org.axlat.kernel.internal.lattice;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.axlat.kernel.internal.lattice.Layout.LANES;
import static org.axlat.kernel.internal.lattice.Layout.VECTOR_BYTES;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/**
 * The memory of one slot, in every block. Rows are numbered within a block, ghosts from −1 down.
 */
public final class Sheet {
  final Halo halo;
  final long rowStride;
  final long planeStride;
  boolean staleAlongRows;
  boolean staleAcrossRows;
  private final Layout layout;
  private MemorySegment[] allocations;
  private long[] origins;

  /** Pairs of offsets in a row: a lane of a ghost vector, and the site that it repeats. */
  private final long[] ghostLanes;

  /** Whether the other lanes of the ghosts are the vector at the far end, moved by one lane. */
  private final boolean wrapsByVectors;

  Sheet(Layout layout, Halo halo) {
    this.layout = layout;
    this.halo = halo;
    rowStride = layout.rowStride(halo);
    planeStride = layout.planeStride(halo);
    allocations = new MemorySegment[layout.blocks().parts()];
    origins = new long[allocations.length];
    wrapsByVectors = layout.vectors() >= halo.x();
    ghostLanes = new long[4 * halo.x() * (wrapsByVectors ? 1 : LANES)];
    int pair = 0;
    for (int depth = 0; depth < halo.x(); depth++) {
      for (int lane = 0; lane < (wrapsByVectors ? 1 : LANES); lane++) {
        pair = addGhostLane(pair, -1 - depth, lane);
        pair = addGhostLane(pair, layout.vectors() + depth, LANES - 1 - lane);
      }
    }
  }

  private int addGhostLane(int index, int vector, int lane) {
    ghostLanes[index] = (long) vector * VECTOR_BYTES + (long) lane * Double.BYTES;
    ghostLanes[index + 1] = layout.offsetInRow(layout.siteAt(vector, lane));
    return index + 2;
  }

  void place(int block, MemorySegment allocation, long start) {
    allocations[block] = allocation;
    origins[block] =
        Simd.origin(allocation)
            + start
            + halo.z() * planeStride
            + halo.y() * rowStride
            + (long) halo.x() * VECTOR_BYTES;
  }

  public Halo halo() {
    return halo;
  }

  public long rowStride() {
    return rowStride;
  }

  public long planeStride() {
    return planeStride;
  }

  /** Returns where a row starts, as an offset in {@link Simd#through} the block's memory. */
  public long row(int block, int y, int z) {
    return origins[block] + y * rowStride + z * planeStride;
  }

  /** Returns the memory in which {@link #row} is an offset. */
  public MemorySegment memory(int block) {
    return Simd.through(allocations[block]);
  }

  /** Takes note that all ranks have changed it, and whether they wrapped the rows. */
  public void changed(boolean wrapped) {
    staleAlongRows = !wrapped && halo.x() > 0;
    staleAcrossRows = halo.crossesRows();
  }

  /** Lets sheets with the same halos trade their contents in pairs, without copying. */
  public static void swap(Sheet[] first, Sheet[] second) {
    for (int pair = 0; pair < first.length; pair++) {
      first[pair].swap(second[pair]);
    }
  }

  private void swap(Sheet other) {
    if (other.rowStride != rowStride || other.halo.y() != halo.y() || other.halo.z() != halo.z()) {
      throw new IllegalArgumentException("only arrays with the same ghosts can trade places");
    }
    MemorySegment[] myAllocations = allocations;
    long[] myOrigins = origins;
    boolean along = staleAlongRows;
    boolean across = staleAcrossRows;
    allocations = other.allocations;
    origins = other.origins;
    staleAlongRows = other.staleAlongRows;
    staleAcrossRows = other.staleAcrossRows;
    other.allocations = myAllocations;
    other.origins = myOrigins;
    other.staleAlongRows = along;
    other.staleAcrossRows = across;
  }

  /** Fills the ghost vectors at both ends of some rows of a plane. */
  public void wrap(int block, int y, int z, int rows) {
    MemorySegment memory = memory(block);
    long ghostBytes = (long) halo.x() * VECTOR_BYTES;
    long rowBytes = rowStride - 2 * ghostBytes;
    long start = row(block, y, z);
    for (int row = 0; row < rows; row++, start += rowStride) {
      for (long at = 0; wrapsByVectors && at < ghostBytes; at += Simd.PASS_BYTES) {
        move(memory, start + Double.BYTES + at, start + rowBytes + at);
        move(memory, start + rowBytes - ghostBytes - Double.BYTES + at, start - ghostBytes + at);
      }
      for (int pair = 0; pair < ghostLanes.length; pair += 2) {
        memory.set(
            JAVA_DOUBLE,
            start + ghostLanes[pair],
            memory.get(JAVA_DOUBLE, start + ghostLanes[pair + 1]));
      }
    }
  }

  private static void move(MemorySegment memory, long from, long to) {
    DoubleVector.fromMemorySegment(Simd.REALS, memory, from, Simd.ORDER)
        .intoMemorySegment(memory, to, Simd.ORDER);
  }

  /** Copies out a folded row, moved by some sites along x. It needs no ghost vectors. */
  void readFolded(int block, int y, int z, int shift, double[] folded) {
    MemorySegment memory = memory(block);
    long row = row(block, y, z);
    int vectors = layout.vectors();
    int from = Math.clamp(-shift, 0, vectors);
    int to = Math.clamp((long) vectors - shift, from, vectors);
    if (to > from) {
      long first = row + (long) (from + shift) * VECTOR_BYTES;
      MemorySegment.copy(memory, JAVA_DOUBLE, first, folded, from * LANES, (to - from) * LANES);
    }
    for (int vector = shift < 0 ? 0 : to; vector < (shift < 0 ? from : vectors); vector++) {
      for (int lane = 0; lane < LANES; lane++) {
        long site = offsetBeyondEnd(vector + shift, lane);
        folded[vector * LANES + lane] = memory.get(JAVA_DOUBLE, row + site);
      }
    }
  }

  /**
   * Nearly every such lane is the next or last lane of the row's far end, found without dividing.
   */
  private long offsetBeyondEnd(int vector, int lane) {
    int vectors = layout.vectors();
    int turn = vector < 0 ? -1 : 1;
    int inRow = vector - turn * vectors;
    int x = vector + lane * vectors;
    return x >= 0 && x < layout.length() && inRow >= 0 && inRow < vectors
        ? (long) inRow * VECTOR_BYTES + (long) (lane + turn) * Double.BYTES
        : layout.offsetInRow(layout.siteAt(vector, lane));
  }

  void writeFolded(int block, int y, int z, double[] folded) {
    MemorySegment.copy(folded, 0, memory(block), JAVA_DOUBLE, row(block, y, z), folded.length);
    // Members share this cache line, so they write it only when they must.
    if (staleAcrossRows != halo.crossesRows() || staleAlongRows != (halo.x() > 0)) {
      changed(false);
    }
  }

  /** Returns where a row starts with its ghost vectors, which makes {@link #rowStride} bytes. */
  long wholeRow(int block, int y, int z) {
    return row(block, y, z) - (long) halo.x() * VECTOR_BYTES;
  }
}
