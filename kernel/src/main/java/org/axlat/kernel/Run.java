package org.axlat.kernel;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.engine.DerivedField;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Program;
import org.axlat.kernel.internal.engine.Retrace;
import org.axlat.kernel.internal.engine.SiteRanges;
import org.axlat.kernel.internal.engine.StepFailure;
import org.axlat.kernel.internal.lattice.Backup;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.parallel.Ranks;
import org.jspecify.annotations.Nullable;

/** A simulation's grid and engine, and the changes of state that must be all or nothing. */
final class Run implements AutoCloseable {
  final Grid grid;
  final Engine engine;
  private final Equations equations;
  private @Nullable Retrace retrace;

  /** Whether all fields are still zero, so that a failed start has nothing to save. */
  private boolean blank = true;

  private @Nullable String failure;

  Run(Program program, Layout layout, Ranks ranks) {
    equations = program.equations();
    grid = new Grid(layout, ranks, program.halos(layout));
    try {
      engine = new Engine(program, grid);
    } catch (RuntimeException | Error thrown) {
      grid.close();
      throw thrown;
    }
  }

  /** Returns the engine, for a call that needs a valid state. */
  Engine valid() {
    if (failure != null) {
      throw new IllegalStateException("the fields are no valid state, since " + failure);
    }
    return engine;
  }

  /** Takes note that the state is about to change. */
  void change() {
    blank = false;
    if (retrace != null) {
      retrace.close();
      retrace = null;
    }
  }

  /** The same, where what was before no longer matters. */
  void replace() {
    change();
    failure = null;
  }

  EvolutionException failed(StepFailure cause) {
    failure = String.valueOf(cause.getMessage());
    return new EvolutionException(failure);
  }

  /** Replaces the state by what the filling makes. If that throws, the state is as it was. */
  <T> T start(Runnable restart, Supplier<T> filling) {
    Runnable rewind = engine.mark();
    try (Backup backup = new Backup(grid, blank ? List.of() : equations.fields().keySet())) {
      boolean wasBlank = blank;
      change();
      try {
        restart.run();
        T result = filling.get();
        requireFinitePotentials(Map.of());
        engine.begin();
        failure = null;
        return result;
      } catch (RuntimeException | Error thrown) {
        backup.restore();
        rewind.run();
        blank = wasBlank;
        throw thrown;
      }
    }
  }

  /** The same for a start at time 0, which may itself restart and use the engine. */
  <T> T start(Supplier<T> filling) {
    return start(
        engine::restart,
        () -> {
          T result = filling.get();
          engine.restart();
          return result;
        });
  }

  /** Takes some formulas in the place of their fields. */
  void requireFinitePotentials(Map<Slot, Expr> replaced) {
    equations
        .mustBeFinite()
        .forEach(
            (name, formula) -> requireFinite(name, Graph.substitution(replaced).apply(formula)));
  }

  private void requireFinite(String name, Expr formula) {
    if (!Double.isFinite(engine.interpreter().largest(formula))) {
      throw new IllegalArgumentException(name + " is not finite on the starting fields");
    }
  }

  /** Refuses values for fields that the theory lacks, unless they are zero, and drops those. */
  Map<String, Double> uniform(Background background, Map<String, Double> more) {
    Map<String, Double> values = new TreeMap<>(more);
    values.merge("higgs", background.higgs(), Double::sum);
    values.merge("axion", background.axion(), Double::sum);
    values.merge("axion_dot", background.axionDot(), Double::sum);
    values.forEach(
        (name, value) -> {
          Require.finite(name, value);
          String field = name.startsWith("higgs") ? "Higgs" : name.replace("_dot", "");
          Require.that(
              value == 0 || equations.uniformValues().containsKey(name),
              name,
              value,
              "0 in a model with no " + field + " field");
        });
    values.keySet().retainAll(equations.uniformValues().keySet());
    return values;
  }

  Slot field(String name) {
    Slot slot = new Slot(name);
    if (!equations.fields().containsKey(slot)) {
      throw new IllegalArgumentException("this model has no field " + name);
    }
    return slot;
  }

  void read(String name, long firstSite, double[] values, int count) {
    DerivedField derived = equations.outputs.derived().get(name);
    Expr formula = derived == null ? Expr.load(field(name)) : derived.formula().get();
    Interpreter interpreter = engine.interpreter();
    if (derived != null && derived.looksBack()) {
      retrace = retrace == null ? new Retrace(valid()) : retrace;
      interpreter = retrace.interpreter();
    }
    SiteRanges.read(interpreter, formula, firstSite, values, count);
  }

  @Override
  public void close() {
    change();
    grid.close();
  }
}
