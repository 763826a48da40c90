package org.axlat.kernel.internal.formula;

import static org.axlat.kernel.internal.algebra.Expr.node;
import static org.axlat.kernel.internal.algebra.Expr.number;

import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;

/** Single operations that the compiler rounds as written: it neither fuses nor regroups them. */
final class Arithmetic {
  /** Adding it rounds to a whole number, and leaves that number in the last bits. */
  static final double ROUNDER = 0x1.8p52;

  private static final int MANTISSA_WIDTH = 52;

  private Arithmetic() {}

  static Expr add(Expr a, Expr b) {
    return node(Op.ADD, a, b);
  }

  static Expr sub(Expr a, Expr b) {
    return node(Op.SUB, a, b);
  }

  static Expr mul(Expr a, Expr b) {
    return node(Op.MUL, a, b).kept();
  }

  static Expr div(Expr a, Expr b) {
    return node(Op.DIV, a, b);
  }

  static Expr fma(Expr a, Expr b, Expr c) {
    return node(Op.FMA, a, b, c);
  }

  static Expr neg(Expr x) {
    return node(Op.NEG, x);
  }

  static Expr abs(Expr x) {
    return node(Op.ABS, x);
  }

  static Expr sqrt(Expr x) {
    return node(Op.SQRT, x);
  }

  /** A comparison with NaN gives {@code otherwise}. */
  static Expr ifLess(Expr a, Expr b, Expr then, Expr otherwise) {
    return node(Op.IF_LESS, a, b, then, otherwise);
  }

  static Expr and(Expr x, double bits) {
    return node(Op.AND, x, number(bits));
  }

  static Expr or(Expr x, double bits) {
    return node(Op.OR, x, number(bits));
  }

  /** Moves the last bits into the place of the exponent. */
  static Expr shiftUp(Expr x) {
    return node(Op.SHIFT_LEFT, x, number(MANTISSA_WIDTH));
  }

  /** Moves the exponent into the last bits. */
  static Expr shiftDown(Expr x) {
    return node(Op.SHIFT_RIGHT, x, number(MANTISSA_WIDTH));
  }

  static Expr withSignOf(Expr x, Expr size) {
    return node(Op.XOR, size, node(Op.XOR, x, abs(x)));
  }

  /** {@code rounded} is a whole number plus {@link #ROUNDER}. */
  static Expr negateIfOdd(Expr x, Expr rounded) {
    return node(Op.XOR, x, node(Op.SHIFT_LEFT, rounded, number(63)));
  }

  /** The coefficients start with the constant term. */
  static Expr polynomial(double[] coefficients, Expr x) {
    Expr sum = number(coefficients[coefficients.length - 1]);
    for (int power = coefficients.length - 2; power >= 0; power--) {
      sum = fma(sum, x, number(coefficients[power]));
    }
    return sum;
  }
}
