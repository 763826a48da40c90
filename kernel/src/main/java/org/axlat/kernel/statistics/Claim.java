package org.axlat.kernel.statistics;

/**
 * A slope that is offered as a rate, and the error to quote with it: half the distance to the far
 * end of its 95 % interval.
 *
 * <p>Only slopes above a threshold are claimed, so those that barely pass are mostly lucky ones.
 * The interval is therefore that of a Gaussian cut off at the threshold. Far above the threshold,
 * and with many samples, the quoted error is the standard error.
 *
 * @param smallest the least slope that could be a rate, however small its error
 */
record Claim(Estimate slope, double smallest) {
  private static final double POSITIVE_SIGMAS = 3;
  private static final double COVERED_SIGMAS = 2;
  private static final int BISECTIONS = 40;

  boolean holds() {
    return slope.value() > threshold();
  }

  /** Returns the error of a claim that holds. */
  double error() {
    double sigma = slope.margin(COVERED_SIGMAS) / COVERED_SIGMAS;
    if (sigma == 0) {
      return 0;
    }
    double clearance = (slope.value() - threshold()) / sigma;
    // The true rate lies so many sigmas below the slope at most, and never below zero.
    double near = COVERED_SIGMAS;
    double far = Math.max(near, slope.value() / sigma);
    for (int i = 0; i < BISECTIONS; i++) {
      double shortfall = (near + far) / 2;
      if (logTail(shortfall) - logTail(shortfall - clearance) > logTail(COVERED_SIGMAS)) {
        near = shortfall;
      } else {
        far = shortfall;
      }
    }
    return sigma * near / COVERED_SIGMAS;
  }

  private double threshold() {
    return Math.max(smallest, slope.margin(POSITIVE_SIGMAS));
  }

  /** The logarithm of a unit Gaussian's chance to exceed z, good to 0.3 % of the chance. */
  private static double logTail(double z) {
    if (z < 0) {
      return StrictMath.log1p(-StrictMath.exp(logTail(-z)));
    }
    double inverseMillsRatio = 0.661 * z + 0.339 * Math.sqrt(z * z + 5.51);
    return -z * z / 2 - StrictMath.log(Math.sqrt(2 * Math.PI) * inverseMillsRatio);
  }
}
