package org.axlat.kernel.internal.algebra;

/** What a node of a formula does with its operands. */
public enum Op {
  LOAD,
  SCALAR,
  ADD,
  SUB,
  MUL,
  DIV,
  NEG,
  ABS,
  SQRT,
  /** a b + c, rounded once. */
  FMA,
  /** Of a, b, c and d: c where a &lt; b, else d; so d where a or b is NaN. */
  IF_LESS,

  // These work on the 64 bits of a double. Their constants must not spell a NaN.
  AND,
  OR,
  XOR,
  ADD_BITS,
  SUB_BITS,
  MAX_BITS,
  /** By the second operand, a plain number from 0 to 63. */
  SHIFT_LEFT,
  /** The same, filling with zeros. */
  SHIFT_RIGHT,

  /** The operand, rounded as it is: no factor moves out of it, and no sum fuses with it. */
  KEEP,
  /** The operand one site down an axis. */
  DOWN,
  /** The same as DOWN, but remembered from when the loop was at that site. */
  CARRY,
  /** The operand, a sum whose terms the compiler may regroup into carries. */
  GROUP;

  public boolean worksOnBits() {
    return switch (this) {
      case AND, OR, XOR, ADD_BITS, SUB_BITS, MAX_BITS, SHIFT_LEFT, SHIFT_RIGHT -> true;
      default -> false;
    };
  }

  /**
   * Returns the result for one site, with the bits of the vector loops. Spare operands are unused.
   */
  public double apply(double a, double b, double c, double d) {
    return switch (this) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> a / b;
      case NEG -> -a;
      case ABS -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case FMA -> Math.fma(a, b, c);
      case IF_LESS -> a < b ? c : d;
      case AND -> real(bits(a) & bits(b));
      case OR -> real(bits(a) | bits(b));
      case XOR -> real(bits(a) ^ bits(b));
      case ADD_BITS -> real(bits(a) + bits(b));
      case SUB_BITS -> real(bits(a) - bits(b));
      case MAX_BITS -> real(Math.max(bits(a), bits(b)));
      case SHIFT_LEFT -> real(bits(a) << (int) b);
      case SHIFT_RIGHT -> real(bits(a) >>> (int) b);
      case KEEP, GROUP -> a;
      case LOAD, SCALAR, DOWN, CARRY ->
          throw new IllegalArgumentException(this + " is no arithmetic");
    };
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }

  private static double real(long bits) {
    return Double.longBitsToDouble(bits);
  }
}
