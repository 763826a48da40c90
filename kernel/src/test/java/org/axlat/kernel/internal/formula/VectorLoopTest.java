package org.axlat.kernel.internal.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.engine.Passes;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.parallel.Ranks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiled loops give the very bits whose accuracy {@link FunctionsTest} measures. */
class VectorLoopTest {
  private static final int SITES = 2048;
  private static final Slot IN = new Slot("in");
  private static final Slot OUT = new Slot("out");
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
    Expr result = formula.toExpr(Expr.load(IN), name -> new Symbol(name).expr());
    Layout layout = Layout.of(new Box(SITES, 1, 1, 1, 0), 1, 1, 0);
    Halo halo = layout.leastHalo();
    try (Grid grid = new Grid(layout, Ranks.ALONE, Map.of(IN, halo, OUT, halo))) {
      grid.forEachRow(row -> row.write(IN, inputs));
      new Passes(grid, parameters)
          .of(List.of(new Definition("formula", Map.of(OUT, result), List.of())))
          .run();
      return grid.row(0).moveTo(0, 0).read(OUT).clone();
    }
  }
}
