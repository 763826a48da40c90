package org.axlat.kernel.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Uniforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The functions against StrictMath, whose own error is up to 1 ulp, and more for sinh and tanh. */
class FunctionsTest {
  private static final int SAMPLES = Integer.getInteger("samples", 5000);
  private static final double[] EDGES = {
    0,
    Double.MIN_VALUE,
    Math.nextDown(Double.MIN_NORMAL),
    Double.MIN_NORMAL,
    1e-300,
    1e-17,
    0.5,
    Math.sqrt(0.5),
    Math.nextDown(1.0),
    1,
    Math.nextUp(1.0),
    Math.sqrt(2),
    2,
    3,
    20,
    708.4,
    709.782712893384,
    709.7827128933841,
    710.4758600739439,
    710.475860073944,
    745.13,
    745.14,
    760,
    761,
    0x1p52 + 1,
    0x1p53,
    1e300,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  private final SplittableRandom random = new SplittableRandom(11);

  private static DoubleUnaryOperator function(String text) {
    return Formula.parse(text, "x", Set.of()).with(Map.of());
  }

  /** The exponent is a constant, so that nothing is simplified. */
  private static DoubleBinaryOperator power() {
    Parameters values = new Parameters();
    Symbol base = new Symbol("x");
    Symbol exponent = new Symbol("n");
    Formula formula = Formula.parse("x^n", "x", Set.of("n"));
    Uniforms result =
        new Uniforms(List.of(formula.toExpr(base.expr(), _ -> exponent.expr())), values::cell);
    return (x, n) -> {
      values.set(base, x);
      values.set(exponent, n);
      return result.evaluate()[0];
    };
  }

  private static void assertWithin(double ulps, double exact, double got, double x, double y) {
    boolean close =
        Double.isFinite(exact)
            ? Math.abs(got - exact) <= ulps * Math.ulp(exact)
            : Double.compare(exact, got) == 0;
    if (!close) {
      fail("at " + x + ", " + y + ": " + got + " for " + exact);
    }
  }

  private double anyDouble() {
    return Double.longBitsToDouble(random.nextLong());
  }

  private double small(int bits) {
    return Math.scalb(random.nextDouble(-1, 1), -random.nextInt(bits));
  }

  @ParameterizedTest
  @CsvSource({
    "EXP, 1", "LOG, 2", "SQRT, 0", "ABS, 0", "SIN, 2", "COS, 2", "TANH, 4", "COSH, 2", "SINH, 3"
  })
  void overTheWholeRange(Primitive primitive, double ulps) {
    DoubleUnaryOperator ours = function(primitive.spelling() + "(x)");
    boolean circular = primitive == Primitive.SIN || primitive == Primitive.COS;
    for (int i = 0; i < SAMPLES; i++) {
      double edge = EDGES[i / 2 % EDGES.length] * (i % 2 == 0 ? 1 : -1);
      for (double x :
          new double[] {
            edge,
            anyDouble(),
            Double.MIN_NORMAL * small(52),
            small(60),
            1 + small(52),
            random.nextDouble(-4, 4),
            random.nextDouble(-25, 25),
            random.nextDouble(-770, 770),
            Circular.LARGEST_ANGLE * small(40)
          }) {
        boolean beyond = circular && Math.abs(x) >= Circular.LARGEST_ANGLE;
        assertWithin(ulps, beyond ? Double.NaN : primitive.of(x), ours.applyAsDouble(x), x, 0);
      }
    }
  }

  @Test
  void sineAndCosineKeepTheirDigitsNearTheirZeros() {
    DoubleUnaryOperator sin = function("sin(x)");
    DoubleUnaryOperator cos = function("cos(x)");
    for (int i = 0; i < SAMPLES; i++) {
      double quarters = i % 2 == 0 ? i / 2.0 : Math.rint(0x1p41 * small(30));
      double x = quarters * (Math.PI / 2);
      for (double near : new double[] {Math.nextDown(x), x, Math.nextUp(x), x + small(40)}) {
        assertWithin(2, StrictMath.sin(near), sin.applyAsDouble(near), near, 0);
        assertWithin(2, StrictMath.cos(near), cos.applyAsDouble(near), near, 0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1 - cos(x), 0", "exp(x) - 1, 0", "cosh(x) - 1, 0", "log(x), 1", "x^1.3 - 1, 1"})
  void aMinimumIsExactlyZero(String text, double x) {
    assertEquals(0, function(text).applyAsDouble(x));
  }

  @Test
  void powersOverTheWholeRange() {
    DoubleBinaryOperator power = power();
    for (int i = 0; i < SAMPLES; i++) {
      for (double x :
          new double[] {
            Math.abs(anyDouble()),
            Double.MIN_NORMAL * Math.abs(small(52)),
            1 + small(52),
            random.nextDouble(0.6, 1.5),
            random.nextDouble(10)
          }) {
        // For larger exponents StrictMath itself is off by hundreds of ulp.
        double any = Math.clamp(random.nextDouble(-750, 750) / StrictMath.log(x), -2e9, 2e9);
        double whole = Math.rint(any);
        double usual = random.nextDouble(-5, 5);
        assertWithin(2, StrictMath.pow(x, any), power.applyAsDouble(x, any), x, any);
        assertWithin(2, StrictMath.pow(-x, whole), power.applyAsDouble(-x, whole), -x, whole);
        assertWithin(2, StrictMath.pow(x, usual), power.applyAsDouble(x, usual), x, usual);
      }
    }
  }

  @Test
  void aHugeExponentAgainstFortyDigits() {
    double x = 1.0000001946566333;
    double y = -2.918252874764333e9;
    assertWithin(1, 1.9764329198352987e-247, power().applyAsDouble(x, y), x, y);
  }

  @Test
  void powersAtTheEdges() {
    DoubleBinaryOperator power = power();
    for (double size : EDGES) {
      for (double exponent : EDGES) {
        for (double y : new double[] {exponent, -exponent}) {
          assertWithin(2, StrictMath.pow(size, y), power.applyAsDouble(size, y), size, y);
          double exact = size > 0 && y != Math.rint(y) ? Double.NaN : StrictMath.pow(-size, y);
          if (size != 0) {
            assertWithin(2, exact, power.applyAsDouble(-size, y), -size, y);
          }
        }
      }
    }
  }

  @Test
  void aMultipliedPowerLosesUpToAnUlpForEachFactor() {
    for (int halves = -36; halves <= 36; halves++) {
      double n = halves / 2.0;
      DoubleUnaryOperator ours = function("x^" + n);
      for (int i = 0; i < 200; i++) {
        double x = random.nextDouble(-10, 10);
        assertWithin(Math.abs(n) + 1, StrictMath.pow(x, n), ours.applyAsDouble(x), x, n);
      }
    }
  }
}
