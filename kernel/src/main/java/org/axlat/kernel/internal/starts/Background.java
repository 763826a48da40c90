package org.axlat.kernel.internal.starts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.lattice.Slot;

/** The uniform values under a starting state, at time 0. */
final class Background {
  private final Equations equations;
  private final Map<Slot, Double> values;

  private Background(Equations equations, Map<Slot, Double> values) {
    this.equations = equations;
    this.values = values;
  }

  /** Takes values by the names of {@link Equations#uniformValues}. */
  static Background of(Equations equations, Map<String, Double> uniform) {
    Map<Slot, Double> values = new LinkedHashMap<>();
    equations
        .uniformValues()
        .forEach((name, slot) -> values.put(slot, uniform.getOrDefault(name, 0.0)));
    return new Background(equations, values);
  }

  Background with(Slot slot, double value) {
    Map<Slot, Double> changed = new LinkedHashMap<>(values);
    changed.put(slot, value);
    return new Background(equations, changed);
  }

  double of(Slot slot) {
    return values.getOrDefault(slot, 0.0);
  }

  /** Returns a formula's value where all fields are uniform. */
  double evaluate(Expr formula) {
    UnaryOperator<Expr> uniform =
        Graph.rewrite(
            (_, node) ->
                switch (node.op()) {
                  case LOAD ->
                      Expr.number(node.place().source() instanceof Slot slot ? of(slot) : 0);
                  case DOWN -> node.operand(0);
                  default -> node;
                });
    return equations.parameters().evaluate(uniform.apply(formula));
  }

  /** Refuses potentials and slopes that are not finite here, but for those that read some slots. */
  void requireFinite(Collection<Slot> unless) {
    equations
        .mustBeFinite()
        .forEach(
            (name, formula) -> {
              if (Collections.disjoint(Graph.slots(List.of(formula)), unless)) {
                var _ = finite(name, formula);
              }
            });
  }

  /** Returns the value, or refuses it under that name. */
  double finite(String name, Expr formula) {
    double value = evaluate(formula);
    if (Double.isFinite(value)) {
      return value;
    }
    Set<Slot> read = Graph.slots(List.of(formula));
    List<String> where = new ArrayList<>();
    equations
        .uniformValues()
        .forEach(
            (setting, slot) -> {
              if (read.contains(slot)) {
                where.add(" at " + setting + " = " + of(slot));
              }
            });
    throw new IllegalArgumentException(
        name + " is not finite at the start: it is " + value + String.join(" and", where));
  }

  void addTo(Workbench bench) {
    Map<Slot, Expr> changes = new HashMap<>();
    values.forEach((slot, value) -> changes.put(slot, Expr.number(value)));
    changes.values().removeIf(Expr::isZero);
    bench.add(changes);
  }
}
