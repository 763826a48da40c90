package org.axlat.verification.fields;

import java.util.function.UnaryOperator;

/** An element of a real vector space with an inner product. */
public interface Linear<T extends Linear<T>> {
  T plus(T other);

  T minus(T other);

  T times(double factor);

  double inner(T other);

  /** Solves matrix(x) = source by conjugate gradients, for a symmetric positive matrix. */
  static <T extends Linear<T>> T solve(UnaryOperator<T> matrix, T source, double accuracy) {
    T solution = source.times(0);
    T residual = source;
    T direction = source;
    double norm2 = residual.inner(residual);
    double goal = accuracy * accuracy * norm2;
    for (int iteration = 0; norm2 > goal; iteration++) {
      if (iteration == 100_000) {
        throw new ArithmeticException("the reference's conjugate gradients did not converge");
      }
      T image = matrix.apply(direction);
      double length = norm2 / direction.inner(image);
      solution = solution.plus(direction.times(length));
      residual = residual.minus(image.times(length));
      double before = norm2;
      norm2 = residual.inner(residual);
      direction = residual.plus(direction.times(norm2 / before));
    }
    return solution;
  }
}
