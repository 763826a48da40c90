package org.axlat.driver.config;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoublePredicate;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;

/**
 * One key's value as it was typed, and its conversions, each of which says what would be right.
 *
 * @param place the file, and the line or flag
 * @param value null if the key is missing
 */
record Setting(String place, String key, @Nullable Object value) {
  /** Whole numbers written as floats, such as 1e6, are exact up to here. */
  static final long LARGEST_COUNT = 1L << 53;

  /** A number as people type it, which is looser than TOML. */
  static final String NUMBER = "[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?";

  boolean isGiven() {
    return value != null;
  }

  /** Returns this setting with a default in place of a missing value. */
  Setting or(Object fallback) {
    return isGiven() ? this : new Setting(place, key, fallback);
  }

  double finite() {
    return number(_ -> true, "a finite number");
  }

  double positive() {
    return number(x -> x > 0, "a finite number above 0");
  }

  double notNegative() {
    return number(x -> x >= 0, "a finite number, 0 or more");
  }

  private double number(DoublePredicate inRange, String expected) {
    if (value instanceof Number number
        && Double.isFinite(number.doubleValue())
        && inRange.test(number.doubleValue())) {
      return number.doubleValue();
    }
    throw mustBe(expected);
  }

  long count(long least) {
    return whole(least, LARGEST_COUNT, "a whole number from " + least + " to 2^53");
  }

  int integer(int least, int most) {
    return (int) whole(least, most, "a whole number from " + least + " to " + most);
  }

  long whole(long least, long most, String expected) {
    return asWhole(value, least, most).orElseThrow(() -> mustBe(expected));
  }

  /** Returns one whole number for each axis. */
  int[] triple(int least, int most, String expected) {
    List<?> items = items();
    if (items.size() != 3) {
      throw mustBe(expected);
    }
    return items.stream()
        .mapToInt(item -> (int) asWhole(item, least, most).orElseThrow(() -> mustBe(expected)))
        .toArray();
  }

  boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw mustBe("true or false");
  }

  String text(String expected) {
    if (value instanceof String text && !text.isEmpty()) {
      return text;
    }
    throw mustBe(expected);
  }

  /** Returns the items of a list, or a lone value as its only item. */
  List<?> items() {
    return switch (value) {
      case null -> List.of();
      case TomlArray array -> array.toList();
      case List<?> list -> list;
      default -> List.of(value);
    };
  }

  BadInputException mustBe(String expected) {
    boolean quoted = value instanceof String text && text.matches(NUMBER + "|true|false");
    return refuse("but must be " + expected + (quoted ? "; in quotes it is text" : ""));
  }

  /** Returns a refusal that names the file, the key and the value, and goes on with {@code why}. */
  BadInputException refuse(String why) {
    String shown = value == null ? "missing" : Words.excerpt(Literals.of(value));
    return new BadInputException(place + ": " + Words.excerpt(key) + " is " + shown + ", " + why);
  }

  private static OptionalLong asWhole(@Nullable Object value, long least, long most) {
    long whole;
    if (value instanceof Long exact) {
      whole = exact;
    } else if (value instanceof Double real
        && real == Math.rint(real)
        && Math.abs(real) <= (double) LARGEST_COUNT) {
      whole = real.longValue();
    } else {
      return OptionalLong.empty();
    }
    return whole >= least && whole <= most ? OptionalLong.of(whole) : OptionalLong.empty();
  }
}
