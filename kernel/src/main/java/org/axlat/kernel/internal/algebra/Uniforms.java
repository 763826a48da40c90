package org.axlat.kernel.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Formulas that load nothing, ready to be evaluated again and again without allocating. */
public final class Uniforms {
  private final Step[] steps;
  private final int[] outputs;
  private final double[] values;
  private final double[] results;

  public Uniforms(List<Expr> formulas, Function<Symbol, Parameters.Cell> cells) {
    Map<Expr, Integer> numbers = new HashMap<>();
    List<Step> all = new ArrayList<>();
    for (Expr node : Graph.nodes(formulas)) {
      all.add(new Step(node, numbers, cells));
      numbers.put(node, numbers.size());
    }
    steps = all.toArray(new Step[0]);
    values = new double[steps.length];
    outputs = new int[formulas.size()];
    Arrays.setAll(outputs, i -> numbers.getOrDefault(formulas.get(i), -1));
    results = new double[outputs.length];
  }

  /** Returns the present values, always in the same array. */
  public double[] evaluate() {
    for (int i = 0; i < steps.length; i++) {
      values[i] = steps[i].evaluate(values);
    }
    for (int i = 0; i < outputs.length; i++) {
      results[i] = values[outputs[i]];
    }
    return results;
  }

  private static final class Step {
    private final Op op;
    private final int[] operands = new int[4];
    private final double factor;
    private final Parameters.Cell[] symbols;
    private final int[] exponents;

    Step(Expr node, Map<Expr, Integer> numbers, Function<Symbol, Parameters.Cell> cells) {
      op = node.op();
      for (int i = 0; i < node.operands().size(); i++) {
        operands[i] = numbers.getOrDefault(node.operand(i), -1);
      }
      Scalar scalar = op == Op.SCALAR ? node.scalar() : Scalar.ONE;
      factor = scalar.factor();
      symbols = new Parameters.Cell[scalar.powers().size()];
      exponents = new int[symbols.length];
      int i = 0;
      for (Map.Entry<Symbol, Integer> power : scalar.powers().entrySet()) {
        symbols[i] = cells.apply(power.getKey());
        exponents[i++] = power.getValue();
      }
    }

    double evaluate(double[] values) {
      if (op != Op.SCALAR) {
        return op.apply(
            values[operands[0]], values[operands[1]], values[operands[2]], values[operands[3]]);
      }
      double product = factor;
      for (int i = 0; i < symbols.length; i++) {
        for (int times = Math.abs(exponents[i]); times > 0; times--) {
          product = exponents[i] > 0 ? product * symbols[i].get() : product / symbols[i].get();
        }
      }
      return product;
    }
  }
}
