package org.axlat.stencils.algebra;

import java.util.List;
import java.util.stream.Stream;

/**
 * A value that is the same along a row: a number times a product of Java expressions. The product
 * is sorted, so that equal coefficients are seen to be equal.
 */
public record Scalar(double factor, List<String> symbols) {
  static final Scalar ONE = of(1);

  static Scalar of(double number) {
    return new Scalar(number, List.of());
  }

  Scalar times(Scalar other) {
    return new Scalar(
        factor * other.factor,
        Stream.concat(symbols.stream(), other.symbols.stream()).sorted().toList());
  }

  Scalar plus(Scalar other) {
    return symbols.equals(other.symbols)
        ? new Scalar(factor + other.factor, symbols)
        : new Scalar(1, List.of("(" + code() + " + " + other.code() + ")"));
  }

  Scalar magnitude() {
    return new Scalar(Math.abs(factor), symbols);
  }

  public String code() {
    Stream<String> number =
        factor == 1 && !symbols.isEmpty() ? Stream.empty() : Stream.of(Double.toString(factor));
    return String.join(" * ", Stream.concat(number, symbols.stream()).toList());
  }
}
