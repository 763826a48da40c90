package org.axlat.kernel.internal.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.formula.Term.Call;
import org.axlat.kernel.internal.formula.Term.Literal;
import org.axlat.kernel.internal.formula.Term.Product;
import org.axlat.kernel.internal.formula.Term.Sum;

/**
 * A product in the making. It gathers the powers of each base, and rewrites factors that would give
 * 0 / 0 or infinity / infinity where their product is finite.
 */
final class Factors {
  /** Beyond it, (a/f)^n stays whole: a^n and f^n might each overflow. */
  private static final int HIGHEST_POWER_OPENED = 8;

  private final Map<Term, Double> powers = new LinkedHashMap<>();
  private double coefficient = 1;

  static boolean isWhole(double x) {
    return x % 1 == 0;
  }

  static boolean isEven(double x) {
    return x % 2 == 0;
  }

  /** Returns the plainest term for factors that need no rewriting. */
  static Term term(double coefficient, Map<Term, Double> powers) {
    if (coefficient == 0 || powers.isEmpty()) {
      return coefficient == 0 ? Terms.ZERO : new Literal(coefficient);
    } else if (coefficient == 1 && powers.size() == 1 && powers.containsValue(1.0)) {
      return powers.keySet().iterator().next();
    }
    return new Product(coefficient, Collections.unmodifiableMap(powers));
  }

  Factors multiply(Term base, double power) {
    if (base instanceof Literal(double value)) {
      coefficient = power == -1 ? coefficient / value : coefficient * StrictMath.pow(value, power);
    } else if (base instanceof Product product && opens(product, power)) {
      multiply(new Literal(product.coefficient()), power);
      product.powers().forEach((factor, inner) -> multiply(factor, inner * power));
    } else if (powers.merge(base, power, Double::sum) == 0) {
      powers.remove(base);
    }
    return this;
  }

  private static boolean opens(Product product, double power) {
    if (Math.abs(power) == 1) {
      return true;
    }
    double scale = Math.abs(StrictMath.pow(product.coefficient(), power));
    return isWhole(power)
        && ((scale == 1 && product.powers().size() == 1)
            || (Math.abs(power) <= HIGHEST_POWER_OPENED && scale > 1e-150 && scale < 1e150));
  }

  Term build() {
    boolean changed = true;
    while (changed) {
      changed = List.copyOf(powers.keySet()).stream().anyMatch(this::rewrite);
    }
    return term(coefficient, powers);
  }

  private boolean rewrite(Term base) {
    double power = powerOf(base);
    if (base instanceof Product product && opens(product, power)) {
      powers.remove(base);
      multiply(base, power);
      return true;
    }
    if (!(base instanceof Call(Primitive function, Term argument)) || !isWhole(power)) {
      return false;
    }
    return switch (function) {
      case ABS -> isEven(power) && replace(base, argument);
      case SIGN -> isEven(power) && replace(base, Terms.ONE);
      case SIN -> power == 1 && doubleAngle(base, argument);
      case SINH -> power > 0 && tangent(base, argument);
      case EXP -> saturate(base);
      default -> false;
    };
  }

  private boolean replace(Term base, Term other) {
    double power = powerOf(base);
    powers.remove(base);
    multiply(other, power);
    return true;
  }

  /** sin u cos u is one sine, at half the cost. */
  private boolean doubleAngle(Term sine, Term angle) {
    if (!powers.remove(new Call(Primitive.COS, angle), 1.0)) {
      return false;
    }
    coefficient /= 2;
    return replace(sine, Terms.call(Primitive.SIN, Terms.scaled(2, angle)));
  }

  /** sinh u / cosh u is tanh u, which stays finite. */
  private boolean tangent(Term sinh, Term argument) {
    Term cosh = new Call(Primitive.COSH, argument);
    if (!(powerOf(cosh) < 0)) {
      return false;
    }
    multiply(cosh, powerOf(sinh));
    return replace(sinh, new Call(Primitive.TANH, argument));
  }

  /** With E = exp u, E / (1 + E) is 1 / (1/E + 1), which stays finite. */
  private boolean saturate(Term exponential) {
    double side = Math.signum(powerOf(exponential));
    if (Math.abs(powerOf(exponential)) > HIGHEST_POWER_OPENED) {
      return false;
    }
    for (Term base : powers.keySet()) {
      if (base instanceof Sum(List<Term> parts)
          && powerOf(base) <= -1
          && parts.stream().anyMatch(part -> powerIn(part, exponential) * side > 0)) {
        List<Term> divided = new ArrayList<>();
        for (Term part : parts) {
          divided.add(new Factors().multiply(part, 1).multiply(exponential, -side).build());
        }
        multiply(exponential, -side).multiply(base, 1).multiply(Terms.sum(divided), -1);
        return true;
      }
    }
    return false;
  }

  private static double powerIn(Term term, Term base) {
    return new Factors().multiply(term, 1).powerOf(base);
  }

  private double powerOf(Term base) {
    return powers.getOrDefault(base, 0.0);
  }
}
