package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Uniforms;
import org.axlat.kernel.internal.compiler.Interpreter;

/** Reads a row's observables off the symbols. */
final class Meter {
  private final Equations equations;
  private final Interpreter interpreter;
  private final List<Observable> observables;
  private final Uniforms values;
  private final List<Parameters.Cell> state = new ArrayList<>();

  Meter(Program program, Interpreter interpreter) {
    equations = program.equations();
    this.interpreter = interpreter;
    Parameters parameters = equations.parameters();
    observables = equations.outputs.observables();
    values = new Uniforms(observables.stream().map(Observable::value).toList(), parameters::cell);
    equations.remembered.keySet().forEach(symbol -> state.add(parameters.cell(symbol)));
    equations.stateSums.forEach(
        (gather, beforeEachKick) -> {
          if (beforeEachKick && !program.driftWaits()) {
            state.add(parameters.cell(gather.total().symbol()));
          }
        });
  }

  void findPivots() {
    equations.outputs.pivots.forEach(
        (symbol, formula) -> equations.parameters().set(symbol, interpreter.atOrigin(formula)));
  }

  /** Returns a way to put back the symbols that a sub-step moves on. */
  Runnable keepState() {
    double[] kept = new double[state.size()];
    Arrays.setAll(kept, i -> state.get(i).get());
    return () -> {
      for (int i = 0; i < kept.length; i++) {
        state.get(i).set(kept[i]);
      }
    };
  }

  Map<String, Double> read() {
    double[] numbers = values.evaluate();
    Map<String, Double> row = new LinkedHashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      row.put(observables.get(i).column().name(), numbers[i]);
    }
    return row;
  }
}
