package org.axlat.kernel.internal.formula;

import static org.axlat.kernel.internal.formula.Terms.call;
import static org.axlat.kernel.internal.formula.Terms.power;
import static org.axlat.kernel.internal.formula.Terms.product;
import static org.axlat.kernel.internal.formula.Terms.scaled;
import static org.axlat.kernel.internal.formula.Terms.sum;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.formula.Term.Call;
import org.axlat.kernel.internal.formula.Term.Constant;
import org.axlat.kernel.internal.formula.Term.Literal;
import org.axlat.kernel.internal.formula.Term.Power;
import org.axlat.kernel.internal.formula.Term.Product;
import org.axlat.kernel.internal.formula.Term.Sum;
import org.axlat.kernel.internal.formula.Term.Variable;

/** Differentiates by the variable, each shared term once. */
final class Derivatives {
  /** A longer product is halved, or the size of its second derivative would be cubic. */
  private static final int MOST_FACTORS_AT_ONCE = 4;

  private final IdentityHashMap<Term, Term> known = new IdentityHashMap<>();

  Term of(Term term) {
    Term slope = known.get(term);
    if (slope == null) {
      slope = term.varies() ? slope(term) : Terms.ZERO;
      known.put(term, slope);
    }
    return slope;
  }

  private Term slope(Term term) {
    return switch (term) {
      case Literal _, Constant _ -> Terms.ZERO;
      case Variable _ -> Terms.ONE;
      case Sum(List<Term> parts) -> sum(parts.stream().map(this::of).toList());
      case Product product -> ofProduct(product);
      case Power power -> ofPower(power);
      case Call(Primitive function, Term argument) ->
          product(outerSlope(function, argument), of(argument));
    };
  }

  private Term ofProduct(Product product) {
    Factors uniform = new Factors().multiply(new Literal(product.coefficient()), 1);
    List<Map.Entry<Term, Double>> varying = new ArrayList<>();
    for (Map.Entry<Term, Double> factor : product.powers().entrySet()) {
      if (factor.getKey().varies()) {
        varying.add(factor);
      } else {
        uniform.multiply(factor.getKey(), factor.getValue());
      }
    }
    return product(uniform.build(), ofFactors(varying));
  }

  private Term ofFactors(List<Map.Entry<Term, Double>> factors) {
    int count = factors.size();
    if (count > MOST_FACTORS_AT_ONCE) {
      List<Map.Entry<Term, Double>> left = factors.subList(0, count / 2);
      List<Map.Entry<Term, Double>> right = factors.subList(count / 2, count);
      return sum(
          List.of(
              gathered(right).multiply(ofFactors(left), 1).build(),
              gathered(left).multiply(ofFactors(right), 1).build()));
    }
    List<Term> parts = new ArrayList<>();
    for (Map.Entry<Term, Double> factor : factors) {
      Factors part = new Factors().multiply(new Literal(factor.getValue()), 1);
      for (Map.Entry<Term, Double> other : factors) {
        part.multiply(other.getKey(), other.getValue() - (other.equals(factor) ? 1 : 0));
      }
      parts.add(part.multiply(of(factor.getKey()), 1).build());
    }
    return sum(parts);
  }

  private static Factors gathered(List<Map.Entry<Term, Double>> factors) {
    Factors product = new Factors();
    factors.forEach(factor -> product.multiply(factor.getKey(), factor.getValue()));
    return product;
  }

  private Term ofPower(Power term) {
    Term base = term.base();
    Term exponent = term.exponent();
    if (!exponent.varies()) {
      return product(exponent, new Power(base, call(Primitive.LOWERED, exponent)), of(base));
    }
    Term lowered = new Power(base, sum(List.of(exponent, new Literal(-1))));
    return sum(
        List.of(
            product(exponent, lowered, of(base)),
            product(term, call(Primitive.LOG, base), of(exponent))));
  }

  private static Term outerSlope(Primitive function, Term u) {
    return switch (function) {
      case EXP -> call(Primitive.EXP, u);
      case LOG -> power(u, -1);
      case SQRT -> scaled(0.5, power(u, -0.5));
      case SIN -> call(Primitive.COS, u);
      case COS -> scaled(-1, call(Primitive.SIN, u));
      // Not 1 - tanh², which has no digits left on a plateau.
      case TANH -> power(call(Primitive.COSH, u), -2);
      case COSH -> call(Primitive.SINH, u);
      case SINH -> call(Primitive.COSH, u);
      case ABS -> call(Primitive.SIGN, u);
      case SIGN -> Terms.ZERO;
      case LOWERED -> Terms.ONE;
    };
  }
}
