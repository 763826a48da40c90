package org.axlat.kernel.statistics;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * A number, and what it becomes when each sample in turn is left out. Arithmetic on estimates from
 * the same samples keeps their correlation, so every result has its jackknife error.
 */
final class Estimate {
  /** Slopes that differ by less are alike, however many samples could tell them apart. */
  private static final double SAME_SLOPE = 0.02;

  private final double value;
  private final double[] without;

  Estimate(double value, double[] without) {
    this.value = value;
    this.without = without;
  }

  double value() {
    return value;
  }

  /** Returns the standard error; NaN for a single sample. */
  double error() {
    int count = without.length;
    double centre = 0;
    for (double one : without) {
      centre += one / count;
    }
    double squares = 0;
    for (double one : without) {
      squares += (one - centre) * (one - centre);
    }
    return Math.sqrt(squares * (count - 1) / count);
  }

  Estimate plus(Estimate other) {
    return combine(other, Double::sum);
  }

  Estimate times(Estimate other) {
    return combine(other, (a, b) -> a * b);
  }

  Estimate times(double factor) {
    return new Estimate(factor * value, Arrays.stream(without).map(one -> factor * one).toArray());
  }

  Estimate over(Estimate other) {
    return combine(other, (a, b) -> a / b);
  }

  private Estimate combine(Estimate other, DoubleBinaryOperator operation) {
    double[] combined = new double[without.length];
    Arrays.setAll(combined, left -> operation.applyAsDouble(without[left], other.without[left]));
    return new Estimate(operation.applyAsDouble(value, other.value), combined);
  }

  /** Returns whether it lies above zero with the confidence of so many Gaussian sigmas. */
  boolean isPositive(double sigmas) {
    return value > margin(sigmas);
  }

  /**
   * Compares two slopes by ratio, in which the scatter in overall size that both share cancels; and
   * both ways round, as a ratio far above 1 has an error to match.
   */
  boolean agreesWith(Estimate other, double sigmas) {
    return over(other).isUnity(sigmas) && other.over(this).isUnity(2 * sigmas);
  }

  /** Returns whether two slopes differ, each of which may be too noisy to divide by. */
  boolean differsFrom(Estimate other, double sigmas) {
    Estimate difference = plus(other.times(-1));
    double alike = SAME_SLOPE * Math.abs(value + other.value) / 2;
    return Math.abs(difference.value) > difference.margin(sigmas) + alike;
  }

  private boolean isUnity(double sigmas) {
    return Math.abs(value - 1) <= margin(sigmas) + SAME_SLOPE;
  }

  /** Student's quantile, by its series in 1/(degrees of freedom), times the error. */
  double margin(double sigmas) {
    double z2 = sigmas * sigmas;
    double dof = without.length - 1;
    double widening = 1 + (z2 + 1) / (4 * dof) + (5 * z2 * z2 + 16 * z2 + 3) / (96 * dof * dof);
    return sigmas * widening * error();
  }
}
