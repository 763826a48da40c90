package org.axlat.kernel.internal.algebra;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** A number times whole powers of symbols, which cancel without rounding. */
public record Scalar(double factor, SortedMap<Symbol, Integer> powers) {
  public static final Scalar ONE = of(1);

  public static Scalar of(double factor) {
    return new Scalar(factor, Collections.emptySortedMap());
  }

  static Scalar power(Symbol symbol, int exponent) {
    return ONE.times(new Scalar(1, new TreeMap<>(Map.of(symbol, exponent))));
  }

  public Scalar times(Scalar other) {
    if (other.powers.isEmpty()) {
      return new Scalar(factor * other.factor, powers);
    }
    SortedMap<Symbol, Integer> product = new TreeMap<>(powers);
    for (Map.Entry<Symbol, Integer> power : other.powers.entrySet()) {
      int exponent = product.getOrDefault(power.getKey(), 0) + power.getValue();
      if (exponent == 0) {
        product.remove(power.getKey());
      } else {
        product.put(power.getKey(), exponent);
      }
    }
    return new Scalar(factor * other.factor, product);
  }

  public Scalar inverse() {
    SortedMap<Symbol, Integer> inverse = new TreeMap<>(powers);
    inverse.replaceAll((_, exponent) -> -exponent);
    return new Scalar(1 / factor, inverse);
  }

  public Scalar magnitude() {
    return new Scalar(Math.abs(factor), powers);
  }

  /** Returns the product of those of its symbols that are never zero. */
  public Scalar invertiblePart() {
    SortedMap<Symbol, Integer> part = new TreeMap<>(powers);
    part.keySet().removeIf(symbol -> !symbol.invertible());
    return new Scalar(1, part);
  }

  @Override
  public String toString() {
    StringJoiner product = new StringJoiner(" * ");
    if (factor != 1 || powers.isEmpty()) {
      product.add(Double.toString(factor));
    }
    powers.forEach(
        (symbol, exponent) -> product.add(symbol.name() + (exponent == 1 ? "" : "^" + exponent)));
    return product.toString();
  }
}
