package org.axlat.kernel.internal.engine;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.compiler.RowProgram;
import org.axlat.kernel.internal.lattice.Courier;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * Copies any run of consecutive sites out of and into a grid. The values are those of rank 0; the
 * other ranks' arrays are only room to work in.
 */
public final class SiteRanges {
  /** Waking the team costs more than a few rows. */
  private static final int SITES_WORTH_SHARING = 2048;

  private interface RowPiece {
    /** Handles count sites of a row from x on, which belong at an index of the values. */
    void copy(Row row, int x, int index, int count);
  }

  private SiteRanges() {}

  public static void read(
      Interpreter interpreter, Expr formula, long firstSite, double[] values, int count) {
    RowProgram program = interpreter.program(List.of(formula));
    forEachPiece(
        interpreter.grid(),
        firstSite,
        count,
        (row, x, index, length) ->
            System.arraycopy(program.evaluate(row)[0], x, values, index, length));
    courier(interpreter.grid()).gather(firstSite, values, count);
  }

  public static void write(Grid grid, Slot slot, long firstSite, double[] values, int count) {
    courier(grid).scatter(firstSite, values, count);
    forEachPiece(
        grid,
        firstSite,
        count,
        (row, x, index, length) -> {
          double[] all = length < grid.layout().length() ? row.read(slot) : row.buffer();
          System.arraycopy(values, index, all, x, length);
          row.write(slot, all);
        });
    grid.sheet(slot).changed(false);
  }

  private static Courier courier(Grid grid) {
    return new Courier(grid.layout(), grid.ranks());
  }

  private static void forEachPiece(Grid grid, long firstSite, int count, RowPiece piece) {
    int length = grid.layout().length();
    int height = grid.layout().height();
    long end = firstSite + count;
    IntConsumer share =
        member -> {
          Row row = grid.row(member);
          for (long number = firstSite / length; count > 0 && number * length < end; number++) {
            int y = (int) (number % height);
            int z = (int) (number / height);
            if (row.patch().holds(y, z)) {
              long from = Math.max(firstSite, number * length);
              int sites = (int) (Math.min(end, (number + 1) * length) - from);
              piece.copy(row.moveTo(y, z), (int) (from % length), (int) (from - firstSite), sites);
            }
          }
        };
    if (count < SITES_WORTH_SHARING) {
      IntStream.range(0, grid.team().size()).forEach(share);
    } else {
      grid.team().run(share);
    }
  }
}
