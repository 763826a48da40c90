package org.axlat.kernel.internal.fourier;

import java.util.Arrays;
import java.util.Map;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.lattice.WholeLattice;
import org.axlat.kernel.internal.parallel.Ranks;

/** Grids of one slot. */
final class Grids {
  static final Slot F = new Slot("f");

  /** A function of the position in the box, in spacings. */
  interface Function {
    double at(double x, double y, double z);
  }

  private Grids() {}

  static Grid of(Box box, int threads, Ranks ranks) {
    Layout layout = Layout.of(box, threads, ranks.size(), ranks.rank());
    return new Grid(layout, ranks, Map.of(F, layout.leastHalo().union(new Halo(1, 0, 0))));
  }

  static void fill(Grid grid, Function function) {
    grid.forEachRow(
        row -> {
          double[] values = row.buffer();
          Arrays.setAll(
              values,
              x ->
                  function.at(
                      row.position(Axis.X, x), row.position(Axis.Y, x), row.position(Axis.Z, x)));
          row.write(F, values);
        });
  }

  /** Returns the whole lattice on every rank. */
  static double[] gather(Grid grid) {
    return WholeLattice.read(grid, F);
  }

  static double rough(double x, double y, double z) {
    return StrictMath.sin(1 + 0.37 * x * x + 12.9 * y * (x + y) + 78.2 * z * (1 + z + x * y));
  }
}
