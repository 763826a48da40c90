package org.axlat.kernel.internal.engine;

import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.lattice.WholeLattice;
import org.axlat.kernel.internal.parallel.Ranks;

/** Runs a formula of one variable through the compiled loops. */
public final class OneRow {
  private static final Slot IN = new Slot("in");
  private static final Slot OUT = new Slot("out");
  public static final Expr INPUT = Expr.load(IN);

  private OneRow() {}

  public static double[] compiled(Expr formula, Parameters parameters, double[] inputs) {
    Layout layout = Layout.of(new Box(inputs.length, 1, 1, 1, 0), 1, 1, 0);
    Halo halo = layout.leastHalo();
    try (Grid grid = new Grid(layout, Ranks.ALONE, Map.of(IN, halo, OUT, halo))) {
      WholeLattice.write(grid, IN, inputs);
      new Passes(grid, parameters)
          .of(List.of(new Definition("formula", Map.of(OUT, formula), List.of())))
          .run();
      return WholeLattice.read(grid, OUT);
    }
  }
}
