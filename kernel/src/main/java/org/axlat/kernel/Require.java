package org.axlat.kernel;

/** The checks that parameter records make on construction. */
final class Require {
  private Require() {}

  static void finite(String name, double value) {
    that(Double.isFinite(value), name, value, "a finite number");
  }

  static void positive(String name, double value) {
    that(Double.isFinite(value) && value > 0, name, value, "a finite number above 0");
  }

  static void notNegative(String name, double value) {
    that(Double.isFinite(value) && value >= 0, name, value, "a finite number, 0 or more");
  }

  static void that(boolean holds, String name, Object value, String expected) {
    if (!holds) {
      throw new IllegalArgumentException(name + " is " + value + ", but must be " + expected);
    }
  }
}
