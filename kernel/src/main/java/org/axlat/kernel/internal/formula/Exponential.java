package org.axlat.kernel.internal.formula;

import static org.axlat.kernel.internal.algebra.Expr.number;
import static org.axlat.kernel.internal.formula.Arithmetic.ROUNDER;
import static org.axlat.kernel.internal.formula.Arithmetic.abs;
import static org.axlat.kernel.internal.formula.Arithmetic.add;
import static org.axlat.kernel.internal.formula.Arithmetic.div;
import static org.axlat.kernel.internal.formula.Arithmetic.fma;
import static org.axlat.kernel.internal.formula.Arithmetic.ifLess;
import static org.axlat.kernel.internal.formula.Arithmetic.mul;
import static org.axlat.kernel.internal.formula.Arithmetic.polynomial;
import static org.axlat.kernel.internal.formula.Arithmetic.shiftUp;
import static org.axlat.kernel.internal.formula.Arithmetic.sub;
import static org.axlat.kernel.internal.formula.Arithmetic.withSignOf;

import org.axlat.kernel.internal.algebra.Expr;

/**
 * exp and the hyperbolic functions. The latter all start from exp |x|, so that a formula and its
 * slopes share one polynomial.
 *
 * <p>An instance is exp x = (1 + {@code excess}) · {@code first} · {@code second}. The last two are
 * powers of 2, since one alone could not reach the subnormal numbers or overflow.
 */
record Exponential(Expr excess, Expr first, Expr second) {
  /** Beyond it, exp is 0 or infinite. */
  static final double RANGE = 760;

  /** The first 42 bits of log 2, so that its product with an exponent is exact. */
  static final double LOG_2 = 0x1.62e42fefa38p-1;

  static final double LOG_2_TAIL = 5.497923018708371e-14;

  private static final double BIAS = Double.MAX_EXPONENT;

  /** Beyond it, exp(-|x|) is lost beside exp |x|. */
  private static final double FAR = 20;

  /** Chebyshev fit of (exp r - 1 - r) / r² on |r| ≤ 1.001 log(2) / 2; the error is 1.5e-18. */
  private static final double[] SERIES = {
    0.5,
    0.1666666666666667,
    0.04166666666666667,
    0.008333333333326084,
    0.0013888888888883711,
    0.0001984126987500228,
    2.480158732567746e-05,
    2.755725517000089e-06,
    2.755727347871858e-07,
    2.5105312729622103e-08,
    2.09147553258932e-09
  };

  static Expr exp(Expr x) {
    return of(x, number(0)).value();
  }

  /** exp(x + tail), for a tail that is lost in the rounding of x. */
  static Expr exp(Expr x, Expr tail) {
    return of(x, ifLess(abs(x), number(RANGE), tail, number(0))).value();
  }

  static Expr cosh(Expr x) {
    Expr half = of(abs(x), number(0)).half();
    return add(half, div(number(0.25), half));
  }

  static Expr sinh(Expr x) {
    Exponential e = of(abs(x), number(0));
    Expr t = e.minusOne();
    Expr near = mul(number(0.5), add(t, div(t, add(t, number(1)))));
    return withSignOf(x, ifLess(number(FAR), abs(x), e.half(), near));
  }

  static Expr tanh(Expr x) {
    Expr t = of(abs(x), number(0)).minusOne();
    Expr doubled = fma(t, t, add(t, t));
    Expr near = div(doubled, add(doubled, number(2)));
    return withSignOf(x, ifLess(number(FAR), abs(x), number(1), near));
  }

  private static Exponential of(Expr x, Expr tail) {
    Expr capped = ifLess(number(RANGE), x, number(RANGE), x);
    Expr bounded = ifLess(x, number(-RANGE), number(-RANGE), capped);
    Expr rounded = fma(bounded, number(1.4426950408889634), number(ROUNDER));
    Expr doublings = sub(rounded, number(ROUNDER));
    Expr roughly = fma(doublings, number(-LOG_2), bounded);
    Expr r = add(roughly, fma(doublings, number(-LOG_2_TAIL), tail));
    // Both hold a biased exponent in their last bits: half of the doublings, and the rest.
    Expr first = fma(doublings, number(0.5), number(ROUNDER + BIAS));
    Expr second = add(sub(rounded, first), number(ROUNDER + 2 * BIAS));
    return new Exponential(
        fma(mul(r, r), polynomial(SERIES, r), r), shiftUp(first), shiftUp(second));
  }

  private Expr value() {
    return mul(fma(excess, first, first), second);
  }

  private Expr half() {
    return mul(fma(excess, first, first), mul(number(0.5), second));
  }

  /** exp x - 1, with all its digits for small x, and for x up to {@link #FAR}. */
  private Expr minusOne() {
    Expr scale = mul(first, second);
    return fma(excess, scale, sub(scale, number(1)));
  }
}
