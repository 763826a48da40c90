package org.axlat.kernel.statistics;

/** A number with a standard error that was itself estimated from so many samples. */
record Estimate(double value, double error, int samples) {
  /** Slopes that differ by less are alike, however many samples could tell them apart. */
  private static final double SAME_SLOPE = 0.02;

  /** Returns whether it lies above zero with the confidence of so many Gaussian sigmas. */
  boolean isPositive(double sigmas) {
    return value > margin(sigmas);
  }

  /** Returns whether this ratio of two slopes agrees with 1. */
  boolean isUnity(double sigmas) {
    return Math.abs(value - 1) <= margin(sigmas) + SAME_SLOPE;
  }

  /** Student's quantile, by its series in 1/(degrees of freedom), times the error. */
  private double margin(double sigmas) {
    double z2 = sigmas * sigmas;
    double dof = samples - 1;
    double widening = 1 + (z2 + 1) / (4 * dof) + (5 * z2 * z2 + 16 * z2 + 3) / (96 * dof * dof);
    return sigmas * widening * error;
  }
}
