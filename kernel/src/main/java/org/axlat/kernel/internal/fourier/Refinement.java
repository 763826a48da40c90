package org.axlat.kernel.internal.fourier;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * Carries the modes of a coarse grid to a finer one with the same axes, on the same ranks. The fine
 * grid's further modes become zero. The shortest wave of an even length is a cosine, and goes to ±k
 * in halves.
 */
public final class Refinement {
  /** The most rows that travel at once, to bound the messages that are open. */
  private static final int MOST_ROWS = 128;

  private record Arrival(int y, int z, MemorySegment values) {}

  private final Grid coarse;
  private final Grid fine;
  private final Slot from;
  private final Slot to;

  private Refinement(Grid coarse, Slot from, Grid fine, Slot to) {
    this.coarse = coarse;
    this.fine = fine;
    this.from = from;
    this.to = to;
  }

  /** Collective: both slots hold modes, which stand for the same function afterwards. */
  public static void copy(Grid coarse, Slot from, Grid fine, Slot to) {
    double[] zero = new double[fine.layout().length()];
    fine.forEachRow(row -> row.write(to, zero));
    try (Arena arena = Arena.ofConfined()) {
      new Refinement(coarse, from, fine, to).moveRows(arena);
    }
  }

  private void moveRows(Arena arena) {
    Layout small = coarse.layout();
    Layout large = fine.layout();
    long rowBytes = (long) small.length() * Double.BYTES;
    int batch = Math.clamp(AcrossRows.BATCH_VALUES / small.length(), 1, MOST_ROWS);
    MemorySegment buffer = arena.allocate(batch * rowBytes, Layout.VECTOR_BYTES);
    int height = filled(small.height(), large.height());
    long rows = (long) height * filled(small.depth(), large.depth());
    for (long first = 0; first < rows; first += batch) {
      List<Arrival> arrivals = new ArrayList<>();
      for (long number = first; number < Math.min(rows, first + batch); number++) {
        MemorySegment place = buffer.asSlice((number - first) * rowBytes, rowBytes);
        dispatch((int) (number % height), (int) (number / height), place, arrivals);
      }
      fine.ranks().await();
      arrivals.forEach(this::place);
    }
  }

  /** Returns how many positions along a fine axis get a mode. */
  private static int filled(int coarseSize, int fineSize) {
    return Math.min(coarseSize | 1, fineSize);
  }

  private void dispatch(int y, int z, MemorySegment place, List<Arrival> arrivals) {
    int sourceY = Math.min(y, coarse.layout().height() - 1);
    int sourceZ = Math.min(z, coarse.layout().depth() - 1);
    int sender = coarse.layout().ranks().ownerOf(sourceY, sourceZ);
    int receiver = fine.layout().ranks().ownerOf(y, z);
    int me = fine.ranks().rank();
    if (sender == me) {
      double[] values = rowAt(coarse, sourceY, sourceZ).read(from);
      MemorySegment.copy(values, 0, place, JAVA_DOUBLE, 0, values.length);
      if (receiver != me) {
        fine.ranks().send(receiver, place, place.byteSize());
      }
    }
    if (receiver == me) {
      if (sender != me) {
        fine.ranks().receive(sender, place, place.byteSize());
      }
      arrivals.add(new Arrival(y, z, place));
    }
  }

  private void place(Arrival arrival) {
    Layout small = coarse.layout();
    Layout large = fine.layout();
    double weight =
        Math.sqrt((double) large.box().sites() / (double) small.box().sites())
            * share(arrival.y(), small.height(), large.height())
            * share(arrival.z(), small.depth(), large.depth());
    double[] source = arrival.values().toArray(JAVA_DOUBLE);
    Row row = rowAt(fine, arrival.y(), arrival.z());
    double[] values = row.buffer();
    Arrays.fill(values, 0);
    for (int position = 0; position < filled(source.length, values.length); position++) {
      values[Pairing.indexAt(position, values.length)] =
          weight
              * share(position, source.length, values.length)
              * source[Pairing.indexAt(position, source.length)];
    }
    row.write(to, values);
  }

  private static double share(int position, int coarseSize, int fineSize) {
    return coarseSize % 2 == 0 && fineSize > coarseSize && position >= coarseSize - 1 ? 0.5 : 1;
  }

  private static Row rowAt(Grid grid, int y, int z) {
    return grid.row(grid.layout().blocks().ownerOf(y, z)).moveTo(y, z);
  }
}
