package org.axlat.kernel.internal.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.parallel.Ranks;
import org.axlat.kernel.internal.sectors.Well;
import org.axlat.kernel.internal.sectors.chiral.ChiralSector;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;
import org.axlat.kernel.internal.sectors.gauge.GaugeSector;
import org.axlat.kernel.internal.sectors.higgs.HiggsSector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabulatorTest {
  /** The second box is large enough to have its strides compiled in. */
  @ParameterizedTest
  @CsvSource({"5, 4, 3", "37, 23, 24"})
  void aCompiledFormulaHasTheInterpretersBitsInAnySlot(int nx, int ny, int nz) {
    Layout layout = Layout.of(new Box(nx, ny, nz, 0.8, 1), 2, 1, 0);
    Well well = new Well("V", "phi2^2", "phi2", Map.of());
    List<Sector> sectors =
        List.of(new GaugeSector(0.7), new HiggsSector(well), new ChiralSector(9, 1, false));
    Program program = Engine.program(sectors, layout, 0.1, Composition.LEAPFROG);
    int sites = nx * ny * nz;
    SplittableRandom random = new SplittableRandom(1);
    try (Grid grid = new Grid(layout, Ranks.ALONE, program.halos(layout))) {
      Engine engine = new Engine(program, grid);
      Passes passes = new Passes(grid, program.equations().parameters());
      Tabulator tabulator = new Tabulator(engine.interpreter(), passes, 0);
      Expr formula = program.equations().atStep(GaugeField.E.along(Axis.Y));
      assertTrue(Graph.nodes(List.of(formula)).size() > Tabulator.NODES_WORTH_COMPILING);
      for (int round = 0; round < 2; round++) {
        for (Slot slot : program.equations().fields().keySet()) {
          SiteRanges.write(grid, slot, 0, random.doubles(sites, -1, 1).toArray(), sites);
        }
        engine.settle();
        try (Grid.Loan loan = grid.borrow()) {
          tabulator.assign(loan.slot(), formula);
          assertArrayEquals(read(engine, formula), read(engine, Expr.load(loan.slot())));
        }
      }
    }
  }

  private static double[] read(Engine engine, Expr formula) {
    double[] values = new double[(int) engine.grid().box().sites()];
    SiteRanges.read(engine.interpreter(), formula, 0, values, values.length);
    return values;
  }
}
