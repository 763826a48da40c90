package org.axlat.kernel.internal.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.engine.OneRow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiled loops give the very bits whose accuracy {@link FunctionsTest} measures. */
class VectorLoopTest {
  private static final int SITES = 2048;
  private static final Map<String, Double> CONSTANTS = Map.of("f", 0.7, "n", 3.0);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(a)",
        "log(a)",
        "sin(a)",
        "cos(a)",
        "sinh(a)",
        "f^2*tanh(a/f)^2",
        "a^n",
        "abs(a)^-1.3",
        "(a^2 - f^2)^2 - 3*a^1.5/f"
      })
  void aFormulaAndItsSlope(String text) {
    SplittableRandom random = new SplittableRandom(3);
    double[] inputs = new double[SITES];
    Arrays.setAll(
        inputs,
        i -> i % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextDouble(-i, i));
    double[] edges = {
      0, -0.0, Double.MIN_VALUE, 1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN
    };
    System.arraycopy(edges, 0, inputs, 0, edges.length);

    Formula value = Formula.parse(text, "a", CONSTANTS.keySet());
    for (Formula formula : List.of(value, value.derivative())) {
      double[] expected = Arrays.stream(inputs).map(formula.with(CONSTANTS)).toArray();
      assertArrayEquals(expected, compiled(formula, inputs));
    }
  }

  private static double[] compiled(Formula formula, double[] inputs) {
    Parameters parameters = new Parameters();
    CONSTANTS.forEach((name, value) -> parameters.set(new Symbol(name), value));
    Expr result = formula.toExpr(OneRow.INPUT, name -> new Symbol(name).expr());
    return OneRow.compiled(result, parameters, inputs);
  }
}
