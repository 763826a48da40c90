package org.axlat.kernel.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.compiler.Shape;
import org.axlat.kernel.internal.compiler.Stencil;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Slot;

/** Makes the stages and passes of one grid. Passes share their stages, and so that memory. */
public final class Passes {
  private final Grid grid;
  private final Parameters parameters;
  private final Map<Definition, Stage> stages = new HashMap<>();

  public Passes(Grid grid, Parameters parameters) {
    this.grid = grid;
    this.parameters = parameters;
  }

  public Grid grid() {
    return grid;
  }

  /** Returns the pass of those definitions that are not empty. */
  public Pass of(List<Definition> definitions) {
    return ofStages(stages(definitions));
  }

  /** The same, for its totals alone. Whatever stores must be divertible. */
  public Pass diverted(List<Definition> definitions) {
    return new Pass(grid, parameters, stages(definitions), true);
  }

  Pass diverted(Stage stage) {
    return new Pass(grid, parameters, List.of(stage), true);
  }

  public Pass ofStages(List<Stage> parts) {
    return new Pass(grid, parameters, parts, false);
  }

  private List<Stage> stages(List<Definition> definitions) {
    return definitions.stream()
        .filter(definition -> !definition.isEmpty())
        .map(definition -> stages.computeIfAbsent(definition, d -> stage(d, Map.of(), Map.of())))
        .toList();
  }

  /** Returns a stage that uses other slots and symbols in the place of some of its own. */
  public Stage stage(Definition definition, Map<Slot, Slot> slots, Map<Symbol, Symbol> symbols) {
    return new Stage(
        Stencil.of(definition, Shape.of(grid.box())),
        grid,
        slots,
        symbol -> parameters.cell(symbols.getOrDefault(symbol, symbol)));
  }
}
