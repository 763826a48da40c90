package org.axlat.kernel.internal.parallel;

import java.util.Arrays;

/**
 * A sum of doubles without rounding, and so the same in any order: a fixed-point number that spans
 * the whole range of exponents. It is what frees results from threads and tiles.
 */
public final class ExactSum {
  private static final int DIGIT_BITS = 32;
  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;

  /** The unit of the lowest digit is 2^-1075: a mantissa's last bit at a stored exponent of 0. */
  private static final int LOWEST_EXPONENT = -1075;

  /** Digits have 31 spare bits, so carries can wait this long. */
  private static final int MOST_PENDING = 1 << 30;

  private static final int DIGITS = 69;

  /** The digits, and whether any term was +∞ or −∞; NaN counts as both. */
  static final int WORDS = DIGITS + 2;

  private final long[] digits = new long[DIGITS];
  private int pending;
  private double notFinite;

  public void clear() {
    Arrays.fill(digits, 0);
    pending = 0;
    notFinite = 0;
  }

  public void add(double term) {
    long bits = Double.doubleToRawLongBits(term);
    int exponent = (int) (bits >>> 52) & 0x7ff;
    if (exponent == 0x7ff) {
      notFinite += term;
      return;
    }
    long fraction = bits & ((1L << 52) - 1);
    long mantissa = exponent == 0 ? fraction << 1 : fraction | (1L << 52);
    long sign = (bits >> 63) | 1;
    int digit = exponent / DIGIT_BITS;
    int shift = exponent % DIGIT_BITS;
    long upper = mantissa >>> (DIGIT_BITS - shift);
    digits[digit] += sign * ((mantissa << shift) & DIGIT_MASK);
    digits[digit + 1] += sign * (upper & DIGIT_MASK);
    digits[digit + 2] += sign * (upper >>> DIGIT_BITS);
    if (++pending == MOST_PENDING) {
      carry();
    }
  }

  public void add(ExactSum other) {
    for (int i = 0; i < digits.length; i++) {
      digits[i] += other.digits[i];
    }
    notFinite += other.notFinite;
    carry();
  }

  /** Writes words that can be added, one by one, to those of other sums. */
  void store(long[] words, int offset) {
    carry();
    System.arraycopy(digits, 0, words, offset, DIGITS);
    words[offset + DIGITS] = notFinite <= 0 ? 0 : 1;
    words[offset + DIGITS + 1] = notFinite >= 0 ? 0 : 1;
  }

  void load(long[] words, int offset) {
    System.arraycopy(words, offset, digits, 0, DIGITS);
    notFinite =
        (words[offset + DIGITS] > 0 ? Double.POSITIVE_INFINITY : 0)
            + (words[offset + DIGITS + 1] > 0 ? Double.NEGATIVE_INFINITY : 0);
    carry();
  }

  /** Returns the sum to within an ulp, or NaN or infinity if any term was. */
  public double value() {
    if (notFinite != 0) {
      return notFinite;
    }
    carry();
    if (digits[digits.length - 1] >= 0) {
      return magnitude();
    }
    negate();
    double magnitude = magnitude();
    negate();
    return -magnitude;
  }

  private double magnitude() {
    int top = digits.length - 1;
    while (top > 2 && digits[top] == 0) {
      top--;
    }
    double base = 1L << DIGIT_BITS;
    double leading = digits[top] * base * base + (digits[top - 1] * base + digits[top - 2]);
    return Math.scalb(leading, (top - 2) * DIGIT_BITS + LOWEST_EXPONENT);
  }

  private void negate() {
    for (int i = 0; i < digits.length; i++) {
      digits[i] = -digits[i];
    }
    carry();
  }

  private void carry() {
    for (int i = 0; i < digits.length - 1; i++) {
      digits[i + 1] += digits[i] >> DIGIT_BITS;
      digits[i] &= DIGIT_MASK;
    }
    pending = 0;
  }
}
