package org.axlat.stencils.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A value that is the same along a row: a number times powers of Java expressions. Equal
 * coefficients are seen to be equal, in whatever order they were multiplied.
 */
public record Scalar(double factor, SortedMap<String, Integer> powers) {
  static final Scalar ONE = of(1);

  static Scalar of(double number) {
    return new Scalar(number, new TreeMap<>());
  }

  static Scalar power(String code, int exponent) {
    return new Scalar(1, new TreeMap<>(Collections.singletonMap(code, exponent)));
  }

  Scalar times(Scalar other) {
    SortedMap<String, Integer> product = new TreeMap<>(powers);
    other.powers.forEach((code, exponent) -> product.merge(code, exponent, Integer::sum));
    product.values().removeIf(exponent -> exponent == 0);
    return new Scalar(factor * other.factor, product);
  }

  Scalar plus(Scalar other) {
    return powers.equals(other.powers)
        ? new Scalar(factor + other.factor, powers)
        : power("(" + code() + " + " + other.code() + ")", 1);
  }

  Scalar magnitude() {
    return new Scalar(Math.abs(factor), powers);
  }

  /** A negative power of p.x multiplies by p.xInverse, which spares each row a division. */
  public String code() {
    List<String> factors = new ArrayList<>();
    if (factor != 1 || powers.isEmpty()) {
      factors.add(Double.toString(factor));
    }
    powers.forEach(
        (code, exponent) ->
            factors.addAll(
                Collections.nCopies(Math.abs(exponent), exponent < 0 ? code + "Inverse" : code)));
    return String.join(" * ", factors);
  }
}
