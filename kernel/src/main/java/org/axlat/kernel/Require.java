package org.axlat.kernel;

import java.util.Map;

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

  static void alpha(double alpha) {
    that(Double.isFinite(alpha) && alpha < 3, "alpha", alpha, "a finite number below 3");
  }

  static <T> T present(Map<String, T> values, String name, String kind) {
    T value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          "this model has no " + kind + " " + name + "; it has " + values.keySet());
    }
    return value;
  }

  static void that(boolean holds, String name, Object value, String expected) {
    if (!holds) {
      throw new IllegalArgumentException(name + " is " + value + ", but must be " + expected);
    }
  }
}
