package org.axlat.kernel.internal.lattice;

import java.util.Arrays;
import java.util.function.Function;

/** A slot as one array in the order of the sites, the same on every rank. */
public final class WholeLattice {
  private WholeLattice() {}

  public static void write(Grid grid, Slot slot, double[] values) {
    int length = grid.layout().length();
    grid.forEachRow(
        row -> {
          int first = (int) row.number() * length;
          row.write(slot, Arrays.copyOfRange(values, first, first + length));
        });
  }

  /** Collective. */
  public static double[] read(Grid grid, Slot slot) {
    return gather(grid, row -> row.read(slot));
  }

  /** Collective: joins the values of all rows. */
  public static double[] gather(Grid grid, Function<Row, double[]> ofRow) {
    long[] bits = new long[(int) grid.box().sites()];
    grid.forEachRow(
        row -> {
          double[] values = ofRow.apply(row);
          for (int x = 0; x < values.length; x++) {
            bits[(int) row.number() * values.length + x] = Double.doubleToRawLongBits(values[x]);
          }
        });
    grid.ranks().sum(bits, bits.length);
    return Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray();
  }
}
