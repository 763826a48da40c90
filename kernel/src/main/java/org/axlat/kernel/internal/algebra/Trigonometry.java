package org.axlat.kernel.internal.algebra;

import static org.axlat.kernel.internal.algebra.Expr.node;
import static org.axlat.kernel.internal.algebra.Expr.number;

/**
 * Sine and cosine to about 3e-16 for angles up to 2^40 π, and not finite beyond. The JDK's own
 * vector functions are slower, and change their last bit when the JIT compiles them.
 */
public final class Trigonometry {
  /** Adding it rounds to an integer, and leaves that integer's parity in the last bit. */
  private static final double ROUNDER = 0x1.8p52;

  /** What π has beyond Math.PI. */
  private static final double PI_TAIL = 1.2246467991473532e-16;

  /** Overflows any count of half turns from 2^40 on, where the reduced angle leaves its range. */
  private static final double ALARM = 0x1p984;

  /** Minimax on |r| ≤ 1.0003 π/2 for the terms r³ to r¹⁵ of the sine; the error is 1.1e-16. */
  private static final double[] SINE = {
    -0.16666666666665808,
    0.008333333333262626,
    -0.00019841269820030966,
    2.755731606949986e-06,
    -2.5051851038313832e-08,
    1.6047287264023313e-10,
    -7.364479891755343e-13
  };

  /** The same for the terms r² to r¹⁶ of the cosine; the error is 4e-18. */
  private static final double[] COSINE = {
    -0.49999999999999983, 0.04166666666666436, -0.001388888888878528, 2.4801587279081958e-05,
    -2.7557316518784747e-07, 2.087656740287707e-09, -1.1463030219175085e-11, 4.610194324890828e-14
  };

  private Trigonometry() {}

  /** exp(i angle). The nodes are given one by one, since regrouping them would lose digits. */
  public static Complex phase(Expr angle) {
    Expr rounded = fma(angle, number(1 / Math.PI), number(ROUNDER));
    Expr halfTurns = node(Op.SUB, rounded, number(ROUNDER));
    Expr roughly = fma(halfTurns.times(ALARM), number(-Math.PI / ALARM), angle);
    Expr r = fma(halfTurns, number(-PI_TAIL), roughly);
    Expr r2 = r.squared();
    Expr sine = fma(polynomial(SINE, r2), r.times(r2), r);
    Expr cosine = fma(polynomial(COSINE, r2), r2, number(1));
    Expr sign = node(Op.SHIFT_LEFT, rounded, number(63));
    return new Complex(node(Op.XOR, cosine, sign), node(Op.XOR, sine, sign));
  }

  private static Expr polynomial(double[] coefficients, Expr variable) {
    Expr sum = number(coefficients[coefficients.length - 1]);
    for (int power = coefficients.length - 2; power >= 0; power--) {
      sum = fma(sum, variable, number(coefficients[power]));
    }
    return sum;
  }

  private static Expr fma(Expr a, Expr b, Expr c) {
    return node(Op.FMA, a, b, c);
  }
}
