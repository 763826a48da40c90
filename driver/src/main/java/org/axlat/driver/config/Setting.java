package org.axlat.driver.config;

import java.util.Optional;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.jspecify.annotations.Nullable;

/**
 * One key's value as it was typed.
 *
 * @param place the file, and the line or flag
 * @param value null if the key is missing
 */
record Setting(String place, String key, @Nullable Object value) {
  /** A number as people type it, which is looser than TOML. */
  static final String NUMBER = "[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?";

  <T> T as(Type<T> type) {
    return Optional.ofNullable(value)
        .flatMap(type.reader())
        .orElseThrow(() -> mustBe(type.expected()));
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
}
