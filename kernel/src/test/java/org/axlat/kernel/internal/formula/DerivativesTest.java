package org.axlat.kernel.internal.formula;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivativesTest {
  private static final Map<String, Double> CONSTANTS =
      Map.of("f", 0.5, "m", 3.0, "n0", 0.0, "n1", 1.0, "n2", 2.0, "n3", 3.0);

  private final SplittableRandom random = new SplittableRandom(7);

  private static Formula parse(String text) {
    return Formula.parse(text, "a", CONSTANTS.keySet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a^2                     |     0 |  0 |  2
          abs(a)                  |     0 |  0 |  0
          abs(a)^3                |     0 |  0 |  0
          abs(a)^3                |    -2 | -12 | 12
          abs(a)^n2               |     0 |  0 |  2
          a^n0                    |     0 |  0 |  0
          a^n1                    |     0 |  1 |  0
          a^n2                    |     0 |  0 |  2
          a^n3                    |    -2 | 12 | -12
          (a^2/f^2)^1.5           |     0 |  0 |  0
          (a^2/f^2)^n1            |     0 |  0 |  8
          sqrt(a^4)               |     0 |  0 |  2
          a^2*sqrt(a)             |     0 |  0 |  0
          sqrt(a^5)               |     0 |  0 |  0
          (sqrt(a)/f)^4           |     0 |  0 | 32
          sqrt(a)^n2              |     0 |  1 |  0
          2^a                     |     0 | 0.6931471805599453 | 0.4804530139182014
          (1 + a)^a               |     0 |  0 |  2
          tanh(a)                 |    30 | 3.502604305078608e-26 | -7.005208610157216e-26
          tanh(a)^2               |  1000 |  0 |  0
          1/cosh(a)^2             | -1000 |  0 |  0
          log(cosh(a))            | -1000 | -1 |  0
          sinh(a)/cosh(a)         |  1000 |  0 |  0
          1/(1 + exp(a))          |  1000 |  0 |  0
          1/(1 + exp(a))          | -1000 |  0 |  0
          log(1 + exp(a))         |  1000 |  1 |  0
          (1 - exp(-a))^2         |  1000 |  0 |  0
          2*(m*f*sin(a/(2*f)))^2  | 1e-30 | 9e-30 | 9
          (a/1e18)^20             |  1e18 | 2e-17 | 3.8e-34
          """)
  void areFiniteWhereTheTrueSlopeIs(String text, double a, double first, double second) {
    Formula slope = parse(text).derivative();
    assertEquals(first, slope.at(a, CONSTANTS), 1e-14 * Math.abs(first));
    assertEquals(second, slope.derivative().at(a, CONSTANTS), 1e-14 * Math.abs(second));
  }

  /** Returns the operations that a loop must do at each site. */
  private static List<Op> work(Formula formula) {
    Expr a = new Symbol("a").expr();
    Expr whole = formula.toExpr(a, name -> new Symbol(name).expr());
    Set<Expr> varying = new HashSet<>(List.of(a));
    return Graph.nodes(List.of(whole)).stream()
        .filter(node -> node.operands().stream().anyMatch(varying::contains) && varying.add(node))
        .map(Expr::op)
        .filter(op -> op != Op.KEEP)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m*a + f*a^2            | FMA
          0.5*m^2*a^2            | MUL
          0.5*(a - f^2)^2        | ADD
          a^5/f                  | MUL MUL MUL
          a^2.5/(3*f)            | SQRT MUL MUL
          0.6*log(1 + a)         | ADD DIV
          """)
  void aSlopeCostsWhatItWouldByHand(String text, String operations) {
    assertEquals(
        operations, work(parse(text).derivative()).stream().map(Op::name).collect(joining(" ")));
  }

  @Test
  void theSlopeOfTheCosinePotentialIsOneSine() {
    assertEquals(work(parse("m*sin(f*a)")), work(parse("2*(m*f*sin(a/(2*f)))^2").derivative()));
  }

  @Test
  void hyperbolicFunctionsShareTheirExponential() {
    List<Op> slope = work(parse("f^2*tanh(a/f)^2").derivative());
    assertTrue(slope.size() < 1.3 * work(parse("tanh(a/f)")).size(), slope::toString);
  }

  @Test
  void theLongestFormulasStaySmall() {
    String factors = IntStream.range(1, 100).mapToObj(i -> "(a+" + i + ")").collect(joining("*"));
    for (String text :
        List.of(
            factors,
            "sin(".repeat(23) + factors + ")".repeat(23),
            "a*tanh(1+".repeat(24) + "a" + ")".repeat(24),
            "a^".repeat(24) + "a",
            "1/(1+a*".repeat(24) + "a" + ")".repeat(24),
            "exp(a)/(1+".repeat(23) + "exp(a)" + ")".repeat(23))) {
      Formula formula = parse(text);
      int size = work(formula).size();
      int second = work(formula.derivative().derivative()).size();
      assertTrue(second < 20 * size, second + " operations from " + size + " for " + text);
    }
  }

  /** A random formula with its value and slopes at one point, by the plain rules of calculus. */
  private record Sample(String text, double value, double first, double second, double largest) {
    Sample {
      largest = Math.max(largest, Math.abs(value) + Math.abs(first) + Math.abs(second));
    }

    Sample through(String whole, double f, double slope, double curvature) {
      return new Sample(
          whole, f, slope * first, curvature * first * first + slope * second, largest);
    }

    Sample plus(String whole, double sign, Sample o) {
      return new Sample(
          whole,
          value + sign * o.value,
          first + sign * o.first,
          second + sign * o.second,
          Math.max(largest, o.largest));
    }

    Sample times(String whole, Sample o) {
      return new Sample(
          whole,
          value * o.value,
          first * o.value + value * o.first,
          second * o.value + 2 * first * o.first + value * o.second,
          Math.max(largest, o.largest));
    }

    Sample over(String whole, Sample o) {
      Sample product = times(whole, o.power("", -1));
      return new Sample(whole, value / o.value, product.first, product.second, product.largest);
    }

    Sample power(String whole, double n) {
      return through(
          whole,
          StrictMath.pow(value, n),
          n * StrictMath.pow(value, n - 1),
          n * (n - 1) * StrictMath.pow(value, n - 2));
    }

    Sample call(Primitive function) {
      String whole = function.spelling() + "(" + text + ")";
      double f = function.of(value);
      return switch (function) {
        case EXP -> through(whole, f, f, f);
        case LOG -> through(whole, f, 1 / value, -1 / (value * value));
        case SIN -> through(whole, f, StrictMath.cos(value), -f);
        case COS -> through(whole, f, -StrictMath.sin(value), -f);
        case TANH -> through(whole, f, 1 - f * f, -2 * f * (1 - f * f));
        case COSH -> through(whole, f, StrictMath.sinh(value), f);
        case SINH -> through(whole, f, StrictMath.cosh(value), f);
        case ABS -> through(whole, f, value / f, 0);
        default -> power(whole, 0.5);
      };
    }
  }

  private Sample sample(int depth, double a) {
    if (depth == 0) {
      return switch (random.nextInt(6)) {
        case 0 -> new Sample("f", 0.5, 0, 0, 0);
        case 1 -> new Sample("1.7", 1.7, 0, 0, 0);
        default -> new Sample("a", a, 1, 0, 0);
      };
    }
    Sample u = sample(depth - 1, a);
    // The same argument twice is what sets off the rewrites.
    Sample v = random.nextInt(3) == 0 ? u : sample(random.nextInt(depth), a);
    Sample g = u.call(Primitive.named().get(random.nextInt(9)));
    Sample h = v.call(Primitive.named().get(random.nextInt(9)));
    double n = new double[] {2, 2, 3, 4, -1, -2, 0.5, 1.5, -0.5, 1.3, 9}[random.nextInt(11)];
    return switch (random.nextInt(12)) {
      case 0 -> u.plus(pair(u, "+", v), 1, v);
      case 1 -> u.plus(pair(u, "-", h), -1, h);
      case 2 -> u.times(pair(u, "*", v), v);
      case 3 -> u.over(pair(u, "/", v), v);
      case 4 -> g.times(pair(g, "*", h), h);
      case 5 -> g.over(pair(g, "/", h), h);
      case 6 -> {
        Sample sum = v.plus(pair(v, "+", g), 1, g);
        yield g.over(pair(g, "/", sum), sum);
      }
      case 7 -> {
        Sample e = v.times("", u.call(Primitive.LOG)).call(Primitive.EXP);
        yield e.through(pair(u, "^", v), e.value(), 1, 0);
      }
      case 8 -> u.power("(" + u.text() + "^n3)", 3);
      case 9 -> g;
      default -> u.power("(" + u.text() + "^" + n + ")", n);
    };
  }

  private static String pair(Sample u, String operator, Sample v) {
    return "(" + u.text() + operator + v.text() + ")";
  }

  @Test
  void randomFormulasFollowThePlainRules() {
    int compared = 0;
    for (int trial = 0; trial < Integer.getInteger("samples", 1200); trial++) {
      double a = random.nextDouble(-1, 2);
      Sample sample = sample(1 + trial % 4, a);
      if (sample.largest() < 1e3 && sample.text().length() <= Parser.MOST_CHARACTERS) {
        Formula formula = parse(sample.text());
        for (double exact : new double[] {sample.value(), sample.first(), sample.second()}) {
          assertEquals(exact, formula.at(a, CONSTANTS), 1e-8, () -> sample + " at " + a);
          formula = formula.derivative();
        }
        compared++;
      }
    }
    assertTrue(compared > 400, "only " + compared + " were finite");
  }
}
