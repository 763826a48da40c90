package org.axlat.kernel.internal.starts;

import java.util.HashMap;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.fourier.Hartley;
import org.axlat.kernel.internal.fourier.Modes;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Slot;

/** What a start works with: the fields, their transform, and its one borrowed slot. */
final class Workbench implements AutoCloseable {
  final Engine engine;
  final Equations equations;
  final Interpreter interpreter;
  final Grid grid;
  final Hartley hartley;
  final Modes modes;
  final Slot spare;
  private final Grid.Loan loan;

  Workbench(Engine engine) {
    this.engine = engine;
    equations = engine.equations();
    interpreter = engine.interpreter();
    grid = engine.grid();
    hartley = new Hartley(grid);
    modes = hartley.modes();
    loan = grid.borrow();
    spare = loan.slot();
  }

  /** Adds to some slots at once. The formulas may read those only within the row. */
  void add(Map<Slot, Expr> changes) {
    Map<Slot, Expr> values = new HashMap<>(changes);
    values.replaceAll((slot, change) -> Expr.load(slot).plus(change));
    if (!values.isEmpty()) {
      interpreter.assign(values);
    }
  }

  /** Returns a number as a symbol, so that a formula can be used again with another. */
  Expr number(String name, double value) {
    Symbol symbol = new Symbol("the start's " + name);
    interpreter.parameters().set(symbol, value);
    return symbol.expr();
  }

  /** Refuses fields at which a potential or its slope is not finite. */
  void requireFinitePotentials() {
    equations
        .mustBeFinite()
        .forEach(
            (name, formula) -> {
              if (!Double.isFinite(interpreter.largest(formula))) {
                throw new IllegalArgumentException(
                    name + " is not finite at the start, at values that the fluctuations reach");
              }
            });
  }

  @Override
  public void close() {
    loan.close();
  }
}
