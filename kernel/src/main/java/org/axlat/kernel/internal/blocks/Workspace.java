package org.axlat.kernel.internal.blocks;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.axlat.kernel.internal.stencil.Simd.LANES;
import static org.axlat.kernel.internal.stencil.Simd.VECTOR_BYTES;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.internal.parallel.ExactSum;
import org.axlat.kernel.internal.stencil.Cursor;
import org.axlat.kernel.internal.stencil.Parameters;
import org.axlat.kernel.internal.stencil.RowSlot;
import org.axlat.kernel.internal.stencil.Simd;
import org.axlat.kernel.internal.stencil.Stencil;
import org.axlat.kernel.internal.stencil.Total;

/** One thread's cursor, scratch rows, carries and share of the totals. */
final class Workspace {
  /** The most carries that the stencils of one sweep have between them. */
  static final int CARRIES_Y = 5;

  static final int CARRIES_Z = 4;

  final Cursor cursor;
  final ExactSum[] sums = new ExactSum[Total.COUNT];
  final double[] maxima = new double[Total.COUNT];

  private final Layout layout;
  private final double[] twists;
  private final long rowBytes;
  private final long carriesY;
  private final long carriesZ;

  Workspace(Layout layout, Parameters parameters, double[] twists, Arena arena) {
    this.layout = layout;
    this.twists = twists;
    rowBytes = (long) layout.vectors() * VECTOR_BYTES;
    cursor = new Cursor(parameters, layout.vectors(), layout.rowStride(), layout.planeStride());
    cursor.scratch = arena.allocate(bytes(layout), VECTOR_BYTES);
    cursor.totals = Simd.origin(cursor.scratch);
    cursor.rowSlots = cursor.totals + (long) (Total.COUNT + RowSlot.COUNT) * VECTOR_BYTES;
    carriesY =
        cursor.totals + (long) Total.COUNT * VECTOR_BYTES + RowSlot.COUNT * layout.rowStride();
    carriesZ = carriesY + rowBytes * CARRIES_Y * layout.depth();
    for (int i = 0; i < sums.length; i++) {
      sums[i] = new ExactSum();
    }
    fillTables();
  }

  static long bytes(Layout layout) {
    long carries = (long) CARRIES_Y * layout.depth() + (long) CARRIES_Z * layout.height();
    return (Total.COUNT + carries * layout.vectors()) * VECTOR_BYTES
        + RowSlot.COUNT * layout.rowStride();
  }

  /** Returns dx A_xᵇᵍ on the last link of each row y. */
  static double[] twists(Lattice lattice) {
    double[] twists = new double[lattice.ny()];
    for (int y = 0; y < twists.length; y++) {
      twists[y] = -angle((long) lattice.fluxQuanta() * y, lattice.ny());
    }
    return twists;
  }

  /** Whole turns are dropped in integers, so a large flux costs the links no digits. */
  private static double angle(long numerator, long denominator) {
    return 2 * Math.PI * (double) (numerator % denominator) / (double) denominator;
  }

  private void fillTables() {
    Lattice lattice = layout.lattice();
    for (int vector = -1; vector <= layout.vectors(); vector++) {
      for (int lane = 0; lane < LANES; lane++) {
        int x = layout.siteAt(vector, lane);
        set(RowSlot.WEIGHT, vector, lane, x == vector + lane * layout.vectors() ? 1 : 0);
        set(RowSlot.LAST_X, vector, lane, x == lattice.nx() - 1 ? 1 : 0);
        set(
            RowSlot.PHASE_Y,
            vector,
            lane,
            angle((long) lattice.fluxQuanta() * x, (long) lattice.nx() * lattice.ny()));
      }
    }
  }

  private void set(RowSlot slot, int vector, int lane, double value) {
    long offset =
        ((long) vector * RowSlot.COUNT + slot.index()) * VECTOR_BYTES + (long) lane * Double.BYTES;
    Simd.through(cursor.scratch).set(JAVA_DOUBLE, cursor.rowSlots + offset, value);
  }

  void enter(Block block) {
    cursor.fields = block.allocation;
    cursor.slots = block.slots;
    cursor.level = 0;
  }

  /** Moves to a row of the block entered last, with the first stencil's carries. */
  void moveTo(Block block, int y, int z) {
    cursor.row = block.row(y, z);
    cursor.twist = twists[block.firstY + y];
    cursor.carriesY = carriesY + rowBytes * CARRIES_Y * z;
    cursor.carriesZ = carriesZ + rowBytes * CARRIES_Z * y;
  }

  /** Moves on to the carries of the stencil after this one. */
  void passCarries(Stencil stencil) {
    cursor.carriesY += rowBytes * stencil.needs.carriesY();
    cursor.carriesZ += rowBytes * stencil.needs.carriesZ();
  }

  /**
   * Runs a stencil on the cursor's row, and takes up its totals with the lanes in a fixed order.
   */
  void apply(Stencil stencil) {
    stencil.row(cursor);
    for (Total total : stencil.totals) {
      gather(total);
    }
    passCarries(stencil);
  }

  private void gather(Total total) {
    MemorySegment memory = Simd.through(cursor.scratch);
    int index = total.index();
    long lanes = cursor.totals + (long) index * VECTOR_BYTES;
    if (total.isMaximum()) {
      long largest = Double.doubleToRawLongBits(maxima[index]);
      for (long lane = 0; lane < VECTOR_BYTES; lane += Double.BYTES) {
        largest =
            Math.max(largest, Double.doubleToRawLongBits(memory.get(JAVA_DOUBLE, lanes + lane)));
      }
      maxima[index] = Double.longBitsToDouble(largest);
    } else {
      double sum = 0;
      for (long lane = 0; lane < VECTOR_BYTES; lane += Double.BYTES) {
        sum += memory.get(JAVA_DOUBLE, lanes + lane);
      }
      sums[index].add(sum);
    }
  }

  void clearTotals(Stencil stencil) {
    for (Total total : stencil.totals) {
      sums[total.index()].clear();
      maxima[total.index()] = 0;
    }
  }

  void read(RowSlot slot, double[] values) {
    double[] folded = new double[layout.vectors() * LANES];
    for (int vector = 0; vector < layout.vectors(); vector++) {
      long offset = cursor.rowSlots + ((long) vector * RowSlot.COUNT + slot.index()) * VECTOR_BYTES;
      MemorySegment.copy(
          Simd.through(cursor.scratch), JAVA_DOUBLE, offset, folded, vector * LANES, LANES);
    }
    Block.unfold(folded, values, layout);
  }
}
