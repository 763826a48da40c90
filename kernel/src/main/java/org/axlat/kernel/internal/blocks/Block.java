package org.axlat.kernel.internal.blocks;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.axlat.kernel.internal.stencil.Simd.LANES;
import static org.axlat.kernel.internal.stencil.Simd.ORDER;
import static org.axlat.kernel.internal.stencil.Simd.PASS_BYTES;
import static org.axlat.kernel.internal.stencil.Simd.REALS;
import static org.axlat.kernel.internal.stencil.Simd.VECTOR_BYTES;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;
import org.axlat.kernel.internal.stencil.Simd;
import org.axlat.kernel.internal.stencil.Slot;

/** One thread's share of every field. Rows are numbered within it, the ghost rows from −1. */
final class Block {
  final int firstY;
  final int firstZ;
  final int height;
  final int depth;
  final MemorySegment allocation;

  /** The offset of row (0, 0) of each slot, as stencils address it. */
  final long[] slots = new long[Slot.COUNT];

  private final Layout layout;
  private final long rowStride;
  private final long planeStride;
  private final long rowBytes;
  private final long lastSite;
  private final long siteAfterLastLane;

  /** Zeroes its memory, so the calling thread decides which NUMA node that is on. */
  Block(Layout layout, int number, long usedSlots, Arena arena) {
    this.layout = layout;
    int ny = layout.lattice().ny();
    int nz = layout.lattice().nz();
    int partY = number % layout.blocksY();
    int partZ = number / layout.blocksY();
    firstY = Layout.startOf(partY, ny, layout.blocksY());
    firstZ = Layout.startOf(partZ, nz, layout.blocksZ());
    height = Layout.startOf(partY + 1, ny, layout.blocksY()) - firstY;
    depth = Layout.startOf(partZ + 1, nz, layout.blocksZ()) - firstZ;
    rowStride = layout.rowStride();
    planeStride = layout.planeStride();
    rowBytes = (long) layout.vectors() * VECTOR_BYTES;
    lastSite = layout.offsetInRow(layout.lattice().nx() - 1);
    siteAfterLastLane = layout.offsetInRow(layout.siteAt(layout.vectors(), LANES - 1));
    allocation = arena.allocate(Long.bitCount(usedSlots) * layout.slotStride(), VECTOR_BYTES);
    long start = Simd.origin(allocation) + planeStride + rowStride + VECTOR_BYTES;
    for (long rest = usedSlots; rest != 0; rest &= rest - 1, start += layout.slotStride()) {
      slots[Long.numberOfTrailingZeros(rest)] = start;
    }
  }

  long row(int y, int z) {
    return y * rowStride + z * planeStride;
  }

  /** Fills the ghost vectors at both ends of a row, in a set of some slots. */
  void wrap(long[] slots, long slotSet, long row) {
    MemorySegment memory = Simd.through(allocation);
    for (long rest = slotSet; rest != 0; rest &= rest - 1) {
      long start = slots[Long.numberOfTrailingZeros(rest)] + row;
      long end = start + rowBytes;
      // Each ghost is the vector at the other end, moved by one lane, with one lane from elsewhere.
      for (long lane = 0; lane < VECTOR_BYTES; lane += PASS_BYTES) {
        DoubleVector.fromMemorySegment(REALS, memory, start + Double.BYTES + lane, ORDER)
            .intoMemorySegment(memory, end + lane, ORDER);
        DoubleVector.fromMemorySegment(
                REALS, memory, end - VECTOR_BYTES - Double.BYTES + lane, ORDER)
            .intoMemorySegment(memory, start - VECTOR_BYTES + lane, ORDER);
      }
      memory.set(
          JAVA_DOUBLE,
          end + VECTOR_BYTES - Double.BYTES,
          memory.get(JAVA_DOUBLE, start + siteAfterLastLane));
      memory.set(JAVA_DOUBLE, start - VECTOR_BYTES, memory.get(JAVA_DOUBLE, start + lastSite));
    }
  }

  /** Copies a row of another block or of this one, with its ghost vectors, in a set of slots. */
  void copyRow(long slotSet, long row, Block source, long sourceRow) {
    MemorySegment into = Simd.through(allocation);
    MemorySegment from = Simd.through(source.allocation);
    for (long rest = slotSet; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      long target = slots[slot] + row - VECTOR_BYTES;
      long origin = source.slots[slot] + sourceRow - VECTOR_BYTES;
      MemorySegment.copy(from, origin, into, target, rowStride);
    }
  }

  void read(Slot slot, long row, double[] values) {
    double[] folded = new double[layout.vectors() * LANES];
    MemorySegment.copy(
        Simd.through(allocation), JAVA_DOUBLE, slots[slot.index()] + row, folded, 0, folded.length);
    unfold(folded, values, layout);
  }

  /** Puts the vectors of a row into plain order. */
  static void unfold(double[] folded, double[] values, Layout layout) {
    int nx = layout.lattice().nx();
    int vectors = layout.vectors();
    for (int lane = 0, x = 0; x < nx; lane++) {
      for (int vector = 0; vector < vectors && x < nx; vector++) {
        values[x++] = folded[vector * LANES + lane];
      }
    }
  }

  void write(Slot slot, long row, double[] values) {
    int nx = layout.lattice().nx();
    int vectors = layout.vectors();
    double[] folded = new double[vectors * LANES];
    for (int lane = 0, x = 0; lane < LANES; lane++) {
      for (int vector = 0; vector < vectors; vector++) {
        folded[vector * LANES + lane] = values[x];
        x = x + 1 == nx ? 0 : x + 1;
      }
    }
    MemorySegment.copy(
        folded, 0, Simd.through(allocation), JAVA_DOUBLE, slots[slot.index()] + row, folded.length);
  }
}
