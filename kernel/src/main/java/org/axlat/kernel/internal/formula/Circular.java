package org.axlat.kernel.internal.formula;

import static org.axlat.kernel.internal.algebra.Expr.number;
import static org.axlat.kernel.internal.formula.Arithmetic.ROUNDER;
import static org.axlat.kernel.internal.formula.Arithmetic.abs;
import static org.axlat.kernel.internal.formula.Arithmetic.add;
import static org.axlat.kernel.internal.formula.Arithmetic.fma;
import static org.axlat.kernel.internal.formula.Arithmetic.ifLess;
import static org.axlat.kernel.internal.formula.Arithmetic.mul;
import static org.axlat.kernel.internal.formula.Arithmetic.neg;
import static org.axlat.kernel.internal.formula.Arithmetic.negateIfOdd;
import static org.axlat.kernel.internal.formula.Arithmetic.polynomial;
import static org.axlat.kernel.internal.formula.Arithmetic.sub;

import org.axlat.kernel.internal.algebra.Expr;

/**
 * Sine and cosine that keep their digits near their zeros, unlike the faster ones of the links,
 * whose errors only need to be small beside 1.
 */
final class Circular {
  /** From here on the result is NaN, since the count of half turns could be wrong. */
  static final double LARGEST_ANGLE = 0x1p42;

  /** π in three parts: a double can be as close as 2^-61 to one of its multiples. */
  private static final double[] PI = {Math.PI, 0x1.1a62633145c07p-53, -0x1.f1976b7ed8fbcp-109};

  /** Chebyshev fit in r² of (sin r - r) / r³ on |r| ≤ 1.001 π/2; the error is 4e-19. */
  private static final double[] SINE = {
    -0.16666666666666666, 0.008333333333333316, -0.00019841269841254795, 2.7557319219115013e-06,
    -2.505210761086116e-08, 1.6058976915095007e-10, -7.643957622560617e-13, 2.7312868913092307e-15
  };

  private static final double NEAR_PEAK = 0.8;

  /** The same for (cos r - 1) / r² on |r| ≤ {@link #NEAR_PEAK}; the error is 3e-19. */
  private static final double[] COSINE = {
    -0.5,
    0.04166666666666663,
    -0.0013888888888879136,
    2.480158729244238e-05,
    -2.755731513986505e-07,
    2.0875820392919242e-09,
    -1.1364159788213591e-11
  };

  private Circular() {}

  static Expr sin(Expr x) {
    Expr rounded = roundedHalfTurns(x);
    return inRange(x, negateIfOdd(sine(remainder(x, sub(rounded, number(ROUNDER)))), rounded));
  }

  /** Near a peak it has its own polynomial, so that 1 - cos x starts from 0 and is not negative. */
  static Expr cos(Expr x) {
    Expr rounded = roundedHalfTurns(x);
    Expr halfTurns = sub(rounded, number(ROUNDER));
    Expr r = remainder(x, halfTurns);
    Expr r2 = mul(r, r);
    Expr nearPeak = fma(polynomial(COSINE, r2), r2, number(1));
    Expr pastZero = remainder(x, add(halfTurns, ifLess(r, number(0), number(-0.5), number(0.5))));
    Expr nearZero = sine(ifLess(r, number(0), pastZero, neg(pastZero)));
    return inRange(x, negateIfOdd(ifLess(abs(r), number(NEAR_PEAK), nearPeak, nearZero), rounded));
  }

  private static Expr roundedHalfTurns(Expr x) {
    return fma(x, number(1 / Math.PI), number(ROUNDER));
  }

  private static Expr remainder(Expr x, Expr halfTurns) {
    Expr r = x;
    for (double part : PI) {
      r = fma(halfTurns, number(-part), r);
    }
    return r;
  }

  private static Expr sine(Expr r) {
    Expr r2 = mul(r, r);
    return fma(mul(polynomial(SINE, r2), r2), r, r);
  }

  private static Expr inRange(Expr x, Expr value) {
    return ifLess(abs(x), number(LARGEST_ANGLE), value, number(Double.NaN));
  }
}
