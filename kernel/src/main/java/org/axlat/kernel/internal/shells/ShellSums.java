package org.axlat.kernel.internal.shells;

import java.util.function.Function;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.parallel.Sums;

/**
 * Adds terms up by shell: in order within a row, and exactly from row to row, so that the cut into
 * blocks and ranks changes no bit.
 */
final class ShellSums {
  private final Grid grid;
  private final Shells shells;
  private final int count;
  private final int length;

  ShellSums(Grid grid, Shells shells) {
    this.grid = grid;
    this.shells = shells;
    count = shells.count();
    length = grid.layout().length();
  }

  /** Returns the number of modes that place x of a row stands for, with its mirror image. */
  private int multiplicity(int x) {
    return x == 0 || 2 * x == length ? 1 : 2;
  }

  /**
   * Collective: returns the sums by column and shell.
   *
   * @param terms gives each column's term of one mode, for the places 0 to n/2 of a row
   */
  double[][] of(int columns, Function<Row, double[][]> terms) {
    double[][] totals = new double[columns][count];
    // A single row needs no exact sums, and may have so many shells that they would not fit.
    if (grid.layout().height() == 1) {
      grid.forEachRow(
          row -> addRow(row, terms.apply(row), (c, shell, sum) -> totals[c][shell] += sum));
      return totals;
    }
    Sums sums = new Sums(grid.team().size(), Math.multiplyExact(columns, count), 0);
    grid.forEachRow(
        row ->
            addRow(
                row,
                terms.apply(row),
                (column, shell, sum) -> sums.add(row.member(), column * count + shell, sum)));
    sums.combine(grid.ranks());
    for (int i = 0; i < columns * count; i++) {
      totals[i / count][i % count] = sums.sum(i);
    }
    return totals;
  }

  private void addRow(Row row, double[][] terms, Sink sink) {
    int shell = shells.of(row, 0);
    for (int first = 0, x = 1; 2 * first <= length; x++) {
      int next = 2 * x <= length ? shells.of(row, x) : -1;
      if (next == shell) {
        continue;
      }
      for (int column = 0; column < terms.length; column++) {
        double sum = 0;
        for (int i = first; i < x; i++) {
          sum += multiplicity(i) * terms[column][i];
        }
        sink.add(column, shell, sum);
      }
      first = x;
      shell = next;
    }
  }

  private interface Sink {
    void add(int column, int shell, double sum);
  }
}
