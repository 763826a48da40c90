package org.axlat.kernel.internal.formula;

import java.util.List;
import java.util.Locale;

/** The functions of one argument. */
enum Primitive {
  EXP,
  LOG,
  SQRT,
  SIN,
  COS,
  TANH,
  COSH,
  SINH,
  ABS,
  /** The slope of abs: -1, 1, and 0 at 0. */
  SIGN,
  /**
   * The exponent in the slope of a power: n - 1, but 0 for n = 0, where the slope is 0 and must not
   * become 0 times infinity.
   */
  LOWERED;

  /** Those that users can write. */
  static List<Primitive> named() {
    return List.of(EXP, LOG, SQRT, SIN, COS, TANH, COSH, SINH, ABS);
  }

  String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its value for a literal, such as the 2 of sqrt(2). */
  double of(double x) {
    return switch (this) {
      case EXP -> StrictMath.exp(x);
      case LOG -> StrictMath.log(x);
      case SQRT -> StrictMath.sqrt(x);
      case SIN -> StrictMath.sin(x);
      case COS -> StrictMath.cos(x);
      case TANH -> StrictMath.tanh(x);
      case COSH -> StrictMath.cosh(x);
      case SINH -> StrictMath.sinh(x);
      case ABS -> Math.abs(x);
      case SIGN -> Math.signum(x);
      case LOWERED -> x == 0 ? 0 : x - 1;
    };
  }
}
