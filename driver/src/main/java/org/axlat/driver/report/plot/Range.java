package org.axlat.driver.report.plot;

/** The extent of the values that an axis has to show. */
final class Range {
  /** Beyond this the span of an axis would overflow. */
  private static final double LARGEST = 1e300;

  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private double lowestPositive = Double.POSITIVE_INFINITY;

  Range include(double... values) {
    for (double value : values) {
      if (Math.abs(value) < LARGEST) {
        low = Math.min(low, value);
        high = Math.max(high, value);
        lowestPositive = value > 0 ? Math.min(lowestPositive, value) : lowestPositive;
      }
    }
    return this;
  }

  /** Leaves positive values below a floor off a logarithmic axis. */
  void cutAt(double floor) {
    if (floor < high) {
      lowestPositive = Math.max(lowestPositive, floor);
    }
  }

  double low() {
    return low <= high ? low : 0;
  }

  double high() {
    return low <= high ? high : 0;
  }

  double lowestPositive() {
    return lowestPositive;
  }
}
