package org.axlat.kernel.internal.formula;

import static org.axlat.kernel.internal.algebra.Expr.number;
import static org.axlat.kernel.internal.formula.Arithmetic.abs;
import static org.axlat.kernel.internal.formula.Arithmetic.add;
import static org.axlat.kernel.internal.formula.Arithmetic.and;
import static org.axlat.kernel.internal.formula.Arithmetic.div;
import static org.axlat.kernel.internal.formula.Arithmetic.fma;
import static org.axlat.kernel.internal.formula.Arithmetic.ifLess;
import static org.axlat.kernel.internal.formula.Arithmetic.mul;
import static org.axlat.kernel.internal.formula.Arithmetic.neg;
import static org.axlat.kernel.internal.formula.Arithmetic.or;
import static org.axlat.kernel.internal.formula.Arithmetic.polynomial;
import static org.axlat.kernel.internal.formula.Arithmetic.shiftDown;
import static org.axlat.kernel.internal.formula.Arithmetic.sub;

import org.axlat.kernel.internal.algebra.Expr;

/**
 * log and general powers.
 *
 * <p>An instance is x = 2^{@code exponent} · {@code mantissa}, with the mantissa m between 1/√2 and
 * √2. Then log m = 2 s + 2 s³/3 + 2 s⁵/5 + ..., with s = (m - 1) / (m + 1).
 */
record Logarithm(Expr exponent, Expr mantissa) {
  private static final double MANTISSA_BITS = Math.nextDown(Double.MIN_NORMAL);

  /** From here on every double is whole; below, adding it rounds to a whole number. */
  private static final double WHOLE = 0x1p52;

  private static final double TWO_THIRDS = 2.0 / 3;
  private static final double TWO_THIRDS_TAIL = 3.700743415417188e-17;

  /** Chebyshev fit in s² of the terms from s⁵ on, over s⁵; the error is 2e-18. */
  private static final double[] SERIES = {
    0.4,
    0.28571428571429364,
    0.22222222221655885,
    0.18181818335392802,
    0.1538459496251843,
    0.1333480469384731,
    0.11706236339491206,
    0.11723178623876518
  };

  /** A number with twice the digits, as a rounded value and what the rounding lost. */
  private record Wide(Expr head, Expr tail) {
    /** The exact sum, if {@code large} is the larger in size or 0. */
    static Wide sum(Expr large, Expr small) {
      Expr head = add(large, small);
      return new Wide(head, add(sub(large, head), small));
    }

    static Wide product(Expr a, Expr b) {
      Expr head = mul(a, b);
      return new Wide(head, fma(a, b, neg(head)));
    }

    Wide times(Expr factor) {
      Wide product = product(head, factor);
      return new Wide(product.head(), fma(tail, factor, product.tail()));
    }
  }

  static Expr log(Expr x) {
    return withEnds(x, of(x).value());
  }

  /** A negative base gives NaN unless the exponent is whole; any base to the power 0 gives 1. */
  static Expr power(Expr base, Expr exponent) {
    Expr size = abs(base);
    // exp magnifies the rounding of its argument up to 745 times, so that needs more digits.
    Wide log = of(size).wideValue();
    Wide argument = new Wide(withEnds(size, log.head()), log.tail()).times(exponent);
    Expr unsigned = Exponential.exp(argument.head(), argument.tail());
    Expr parity = ifWhole(mul(number(0.5), exponent), number(1), number(-1));
    Expr signIfNegative = ifWhole(exponent, parity, number(Double.NaN));
    Expr signed = ifLess(base, number(0), mul(signIfNegative, unsigned), unsigned);
    return ifLess(abs(exponent), number(Double.MIN_VALUE), number(1), signed);
  }

  private static Expr ifWhole(Expr x, Expr then, Expr otherwise) {
    Expr size = abs(x);
    Expr rounded = ifLess(size, number(WHOLE), sub(add(size, number(WHOLE)), number(WHOLE)), size);
    return ifLess(number(0), abs(sub(size, rounded)), otherwise, then);
  }

  /** Puts in the logarithms of 0, negative numbers, infinity and NaN. */
  private static Expr withEnds(Expr x, Expr log) {
    Expr belowInfinity = ifLess(x, number(Double.POSITIVE_INFINITY), log, x);
    Expr notPositive = ifLess(x, number(0), number(Double.NaN), number(Double.NEGATIVE_INFINITY));
    return ifLess(x, number(Double.MIN_VALUE), notPositive, belowInfinity);
  }

  private static Logarithm of(Expr x) {
    Expr smallest = number(Double.MIN_NORMAL);
    Expr normal = ifLess(x, smallest, mul(x, number(WHOLE)), x);
    Expr offset = number(WHOLE + Double.MAX_EXPONENT);
    Expr exponent =
        sub(or(shiftDown(normal), WHOLE), ifLess(x, smallest, add(offset, number(52)), offset));
    Expr mantissa = or(and(normal, MANTISSA_BITS), 1);
    Expr root = number(Math.sqrt(2));
    return new Logarithm(
        ifLess(mantissa, root, exponent, add(exponent, number(1))),
        ifLess(mantissa, root, mantissa, mul(mantissa, number(0.5))));
  }

  private Expr value() {
    Expr f = sub(mantissa, number(1));
    Expr s = div(f, add(mantissa, number(1)));
    Expr s2 = mul(s, s);
    Expr higher = mul(s2, fma(s2, polynomial(SERIES, s2), number(TWO_THIRDS)));
    // 2 s = f - f s, and f is exact: the rounding of s is left in a small correction.
    Expr log = fma(s, sub(higher, f), f);
    return fma(
        exponent, number(Exponential.LOG_2), fma(exponent, number(Exponential.LOG_2_TAIL), log));
  }

  /** The logarithm to about 1e-19 of itself. */
  private Wide wideValue() {
    Expr f = sub(mantissa, number(1));
    Wide divisor = Wide.sum(number(2), f);
    Expr inverse = div(number(1), divisor.head());
    Expr s = mul(f, inverse);
    Expr lost = mul(fma(neg(s), divisor.tail(), fma(neg(s), divisor.head(), f)), inverse);

    Wide square = Wide.product(s, s);
    Wide cube = square.times(s);
    Wide cubic = cube.times(number(TWO_THIRDS));
    Expr s2 = square.head();
    Expr slope = fma(fma(s2, s2, s2), number(2), number(2));
    Expr rest =
        fma(
            cube.head(),
            fma(s2, polynomial(SERIES, s2), number(TWO_THIRDS_TAIL)),
            fma(lost, slope, cubic.tail()));

    Wide series = Wide.sum(add(s, s), cubic.head());
    Wide whole = Wide.sum(mul(exponent, number(Exponential.LOG_2)), series.head());
    Expr tails = fma(exponent, number(Exponential.LOG_2_TAIL), add(whole.tail(), series.tail()));
    return Wide.sum(whole.head(), add(tails, rest));
  }
}
