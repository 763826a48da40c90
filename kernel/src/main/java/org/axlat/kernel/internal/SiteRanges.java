package org.axlat.kernel.internal;

import java.util.function.IntConsumer;
import org.axlat.kernel.Field;
import org.axlat.kernel.SiteValue;

/** Copies any run of consecutive sites out of and into a state, with its rows shared out. */
public final class SiteRanges {
  private static final int SITES_WORTH_SHARING = 2048;

  private interface RowPiece {
    /** Handles the sites x to x + count of a row, which belong at an index of the values. */
    void copy(int member, double[] row, int y, int z, int x, int index, int count);
  }

  private SiteRanges() {}

  public static void read(
      State state, SiteValue value, long firstSite, double[] values, int count) {
    forEachPiece(
        state,
        firstSite,
        count,
        (member, row, y, z, x, index, length) -> {
          state.reader(member).read(value, y, z, row);
          System.arraycopy(row, x, values, index, length);
        });
  }

  public static void write(State state, Field field, long firstSite, double[] values, int count) {
    forEachPiece(
        state,
        firstSite,
        count,
        (member, row, y, z, x, index, length) -> {
          if (length < row.length) {
            state.readRow(field, y, z, row);
          }
          System.arraycopy(values, index, row, x, length);
          state.writeRow(field, y, z, row);
        });
  }

  private static void forEachPiece(State state, long firstSite, int count, RowPiece piece) {
    int nx = state.lattice().nx();
    int ny = state.lattice().ny();
    long end = firstSite + count;
    long firstRow = firstSite / nx;
    long rows = count == 0 ? 0 : Math.ceilDiv(end, nx) - firstRow;
    // Waking the team costs more than a few rows.
    int members = count < SITES_WORTH_SHARING ? 1 : state.team().size();
    IntConsumer share =
        member -> {
          double[] row = new double[nx];
          long last = firstRow + rows * (member + 1) / members;
          for (long number = firstRow + rows * member / members; number < last; number++) {
            long from = Math.max(firstSite, number * nx);
            int length = (int) (Math.min(end, (number + 1) * nx) - from);
            piece.copy(
                member,
                row,
                (int) (number % ny),
                (int) (number / ny),
                (int) (from % nx),
                (int) (from - firstSite),
                length);
          }
        };
    if (members == 1) {
      share.accept(0);
    } else {
      state.team().run(share);
    }
  }
}
