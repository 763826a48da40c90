package org.axlat.kernel.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * Writes formulas into borrowed slots. A long formula that keeps coming back is compiled, once
 * interpreting it has cost about as much as that will. The bits are the same either way.
 */
public final class Tabulator {
  private static final Slot RESULT = new Slot("result");
  static final int NODES_WORTH_COMPILING = 60;
  private static final long SITES_WORTH_COMPILING = 1_000_000;

  private record Compiled(Stage stage, Pass pass) {}

  private final Interpreter interpreter;
  private final Passes passes;
  private final long sitesWorthCompiling;
  private final Map<Expr, Long> sitesDone = new HashMap<>();
  private final Map<Expr, Compiled> compiled = new HashMap<>();

  Tabulator(Interpreter interpreter, Passes passes) {
    this(interpreter, passes, SITES_WORTH_COMPILING);
  }

  Tabulator(Interpreter interpreter, Passes passes, long sitesWorthCompiling) {
    this.interpreter = interpreter;
    this.passes = passes;
    this.sitesWorthCompiling = sitesWorthCompiling;
  }

  /** Collective. The formula must read no further than the run's stages do. */
  public void assign(Slot target, Expr formula) {
    Grid grid = passes.grid();
    // Counted a step late, so that a formula that is wanted only once is never compiled.
    long before = sitesDone.merge(formula, grid.box().sites(), Long::sum) - grid.box().sites();
    if (before < sitesWorthCompiling
        || Graph.nodes(List.of(formula)).size() < NODES_WORTH_COMPILING) {
      interpreter.assign(target, formula);
      return;
    }
    Compiled own = compiled.computeIfAbsent(formula, _ -> compile(target, formula));
    own.stage().divertTo(grid.sheet(target));
    own.pass().run();
    grid.sheet(target).changed(false);
  }

  private Compiled compile(Slot target, Expr formula) {
    Definition definition = new Definition("table", Map.of(RESULT, formula), List.of(), true);
    Stage stage = passes.stage(definition, Map.of(RESULT, target), Map.of());
    return new Compiled(stage, passes.diverted(stage));
  }
}
