package org.axlat.kernel.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.formula.Term.Call;
import org.axlat.kernel.internal.formula.Term.Literal;
import org.axlat.kernel.internal.formula.Term.Power;
import org.axlat.kernel.internal.formula.Term.Product;
import org.axlat.kernel.internal.formula.Term.Sum;

/**
 * Builds simplified terms. A sum in brackets is never multiplied out or opened, since it may have
 * been written so to keep its digits.
 */
final class Terms {
  static final Term ZERO = new Literal(0);
  static final Term ONE = new Literal(1);

  private Terms() {}

  /** Adds, and gathers the parts that differ only in their coefficients. */
  static Term sum(List<Term> parts) {
    Map<Term, Double> weights = new LinkedHashMap<>();
    for (Term part : parts) {
      switch (part) {
        case Literal(double value) -> weights.merge(ONE, value, Double::sum);
        case Product(double coefficient, Map<Term, Double> powers) ->
            weights.merge(Factors.term(1, powers), coefficient, Double::sum);
        default -> weights.merge(part, 1.0, Double::sum);
      }
    }
    List<Term> gathered = new ArrayList<>();
    weights.forEach(
        (part, weight) -> {
          if (weight != 0) {
            gathered.add(scaled(weight, part));
          }
        });
    return switch (gathered.size()) {
      case 0 -> ZERO;
      case 1 -> gathered.getFirst();
      default -> new Sum(List.copyOf(gathered));
    };
  }

  static Term product(Term... factors) {
    Factors product = new Factors();
    for (Term factor : factors) {
      product.multiply(factor, 1);
    }
    return product.build();
  }

  static Term scaled(double factor, Term term) {
    return product(new Literal(factor), term);
  }

  static Term quotient(Term dividend, Term divisor) {
    return new Factors().multiply(dividend, 1).multiply(divisor, -1).build();
  }

  static Term power(Term base, double exponent) {
    return power(base, new Literal(exponent));
  }

  /** Powers of powers are merged where that holds, or their slopes at 0 would be 0 / 0. */
  static Term power(Term base, Term exponent) {
    boolean whole = exponent instanceof Literal(double value) && Factors.isWhole(value);
    if (!whole && base instanceof Product(double coefficient, Map<Term, Double> powers)) {
      if (isSquare(base)) {
        Factors root = new Factors().multiply(new Literal(Math.sqrt(coefficient)), 1);
        powers.forEach((factor, power) -> root.multiply(factor, power / 2));
        return power(call(Primitive.ABS, root.build()), scaled(2, exponent));
      }
      Map.Entry<Term, Double> first = powers.entrySet().iterator().next();
      if (coefficient == 1 && powers.size() == 1) {
        Term merged = scaled(first.getValue(), exponent);
        boolean needsPositiveBase =
            !Factors.isWhole(first.getValue())
                || (merged instanceof Literal(double value) && !Factors.isWhole(value));
        if (needsPositiveBase) {
          return power(first.getKey(), merged);
        }
      }
    }
    return exponent instanceof Literal(double value)
        ? new Factors().multiply(base, value).build()
        : new Power(base, exponent);
  }

  static Term call(Primitive function, Term argument) {
    if (argument instanceof Literal(double value)) {
      return new Literal(function.of(value));
    }
    if (function == Primitive.ABS && isSquare(argument)) {
      return argument;
    }
    return function == Primitive.SQRT ? power(argument, 0.5) : new Call(function, argument);
  }

  private static boolean isSquare(Term term) {
    return term instanceof Product(double coefficient, Map<Term, Double> powers)
        && coefficient > 0
        && powers.values().stream().allMatch(Factors::isEven);
  }
}
