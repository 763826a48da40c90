package org.axlat.kernel.internal.formula;

import static org.axlat.kernel.internal.algebra.Expr.number;
import static org.axlat.kernel.internal.formula.Arithmetic.abs;
import static org.axlat.kernel.internal.formula.Arithmetic.add;
import static org.axlat.kernel.internal.formula.Arithmetic.div;
import static org.axlat.kernel.internal.formula.Arithmetic.fma;
import static org.axlat.kernel.internal.formula.Arithmetic.ifLess;
import static org.axlat.kernel.internal.formula.Arithmetic.mul;
import static org.axlat.kernel.internal.formula.Arithmetic.sqrt;
import static org.axlat.kernel.internal.formula.Arithmetic.sub;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.formula.Term.Call;
import org.axlat.kernel.internal.formula.Term.Constant;
import org.axlat.kernel.internal.formula.Term.Literal;
import org.axlat.kernel.internal.formula.Term.Power;
import org.axlat.kernel.internal.formula.Term.Product;
import org.axlat.kernel.internal.formula.Term.Sum;
import org.axlat.kernel.internal.formula.Term.Variable;

/**
 * Turns a term into arithmetic. What does not vary is gathered in each sum and product, divisions
 * included, so that a loop can work it out once.
 */
final class Lowering {
  /** The error of repeated multiplication grows with the exponent. */
  private static final int HIGHEST_POWER_MULTIPLIED = 16;

  private final Expr variable;
  private final Function<String, Expr> constants;
  private final IdentityHashMap<Term, Expr> known = new IdentityHashMap<>();

  Lowering(Expr variable, Function<String, Expr> constants) {
    this.variable = variable;
    this.constants = constants;
  }

  Expr of(Term term) {
    Expr lowered = known.get(term);
    if (lowered == null) {
      lowered =
          switch (term) {
            case Literal(double value) -> number(value);
            case Variable _ -> variable;
            case Constant(String name) -> constants.apply(name);
            case Sum(List<Term> parts) -> sum(parts);
            case Product product -> product(product);
            case Power(Term base, Term exponent) -> Logarithm.power(of(base), of(exponent));
            case Call(Primitive function, Term argument) -> call(function, of(argument));
          };
      known.put(term, lowered);
    }
    return lowered;
  }

  private Expr sum(List<Term> parts) {
    List<Term> ordered = new ArrayList<>(parts.stream().filter(part -> !part.varies()).toList());
    parts.stream().filter(Term::varies).forEach(ordered::add);
    Expr sum = of(ordered.getFirst());
    for (Term part : ordered.subList(1, ordered.size())) {
      sum = part instanceof Product product ? plus(sum, product) : add(sum, of(part));
    }
    return sum;
  }

  private Expr plus(Expr sum, Product product) {
    Fraction varying = factors(product, true);
    if (varying.above().isEmpty() || !varying.below().isEmpty()) {
      return add(sum, of(product));
    }
    Fraction uniform = factors(product, false);
    Expr rest = multiplied(varying.above());
    if (uniform.isEmpty() && Math.abs(product.coefficient()) == 1) {
      return product.coefficient() > 0 ? add(sum, rest) : sub(sum, rest);
    }
    return fma(uniform.times(product.coefficient()), rest, sum);
  }

  private Expr product(Product product) {
    Fraction uniform = factors(product, false);
    Fraction varying = factors(product, true);
    if (uniform.isEmpty() || varying.isEmpty()) {
      return (uniform.isEmpty() ? varying : uniform).times(product.coefficient());
    }
    return varying.times(uniform.times(product.coefficient()));
  }

  private record Fraction(List<Expr> above, List<Expr> below) {
    boolean isEmpty() {
      return above.isEmpty() && below.isEmpty();
    }

    Expr times(double coefficient) {
      return coefficient == 1 && !above.isEmpty()
          ? over(multiplied(above))
          : times(number(coefficient));
    }

    Expr times(Expr factor) {
      return over(above.isEmpty() ? factor : mul(factor, multiplied(above)));
    }

    private Expr over(Expr numerator) {
      return below.isEmpty() ? numerator : div(numerator, multiplied(below));
    }
  }

  private Fraction factors(Product product, boolean varying) {
    List<Expr> above = new ArrayList<>();
    List<Expr> below = new ArrayList<>();
    for (Map.Entry<Term, Double> factor : product.powers().entrySet()) {
      if (factor.getKey().varies() == varying) {
        Expr base = of(factor.getKey());
        double power = factor.getValue();
        if (Factors.isWhole(2 * power) && Math.abs(power) <= HIGHEST_POWER_MULTIPLIED) {
          (power > 0 ? above : below).add(halfWholePower(base, Math.abs(power)));
        } else {
          above.add(Logarithm.power(base, number(power)));
        }
      }
    }
    return new Fraction(above, below);
  }

  private static Expr halfWholePower(Expr base, double power) {
    if (power <= 1) {
      return power == 1 ? base : sqrt(base);
    } else if (Factors.isEven(power)) {
      Expr root = halfWholePower(base, power / 2);
      return mul(root, root);
    }
    double step = Factors.isWhole(power) ? 1 : 0.5;
    return mul(halfWholePower(base, power - step), halfWholePower(base, step));
  }

  private static Expr multiplied(List<Expr> factors) {
    return factors.stream().reduce(Arithmetic::mul).orElseThrow();
  }

  private static Expr call(Primitive function, Expr x) {
    return switch (function) {
      case EXP -> Exponential.exp(x);
      case LOG -> Logarithm.log(x);
      case SQRT -> sqrt(x);
      case SIN -> Circular.sin(x);
      case COS -> Circular.cos(x);
      case TANH -> Exponential.tanh(x);
      case COSH -> Exponential.cosh(x);
      case SINH -> Exponential.sinh(x);
      case ABS -> abs(x);
      case SIGN -> ifLess(number(0), x, number(1), ifLess(x, number(0), number(-1), x));
      case LOWERED -> ifLess(abs(x), number(Double.MIN_VALUE), x, sub(x, number(1)));
    };
  }
}
