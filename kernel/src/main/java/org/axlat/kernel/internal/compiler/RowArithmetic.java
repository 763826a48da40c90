package org.axlat.kernel.internal.compiler;

import org.axlat.kernel.internal.algebra.Op;

/** One operation on arrays. The common ones have a loop each, for the JIT to vectorise. */
final class RowArithmetic {
  private RowArithmetic() {}

  static void apply(Op op, double[] result, double[] a, double[] b, double[] c, double[] d) {
    switch (op) {
      case ADD -> add(result, a, b);
      case SUB -> subtract(result, a, b);
      case MUL -> multiply(result, a, b);
      case FMA -> fma(result, a, b, c);
      case NEG -> negate(result, a);
      default -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = op.apply(a[i], b[i], c[i], d[i]);
        }
      }
    }
  }

  private static void add(double[] result, double[] a, double[] b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] + b[i];
    }
  }

  private static void subtract(double[] result, double[] a, double[] b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] result, double[] a, double[] b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] * b[i];
    }
  }

  private static void fma(double[] result, double[] a, double[] b, double[] c) {
    for (int i = 0; i < result.length; i++) {
      result[i] = Math.fma(a[i], b[i], c[i]);
    }
  }

  private static void negate(double[] result, double[] a) {
    for (int i = 0; i < result.length; i++) {
      result[i] = -a[i];
    }
  }
}
