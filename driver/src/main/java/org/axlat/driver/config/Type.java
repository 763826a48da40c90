package org.axlat.driver.config;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.tomlj.TomlArray;

/**
 * The values that a setting takes.
 *
 * @param expected the same in words, for refusals and the manual
 * @param reader gives nothing for any other value
 */
record Type<T>(String expected, Function<Object, Optional<T>> reader) {
  /** Whole numbers written as floats, such as 1e6, are exact up to here. */
  static final long LARGEST_COUNT = 1L << 53;

  static final Type<Double> FINITE = real("a finite number", _ -> true);
  static final Type<Double> POSITIVE = real("a finite number above 0", x -> x > 0);
  static final Type<Double> NOT_NEGATIVE = real("a finite number, 0 or more", x -> x >= 0);
  static final Type<Boolean> FLAG = instances(Boolean.class, "true or false");
  static final Type<Long> WHOLE = new Type<>("a whole number of 64 bits", Type::asWhole);

  static Type<Double> real(String expected, DoublePredicate inRange) {
    return instances(Number.class, expected)
        .map(Number::doubleValue)
        .only(expected, x -> Double.isFinite(x) && inRange.test(x));
  }

  static Type<Long> count(long least) {
    return WHOLE.only(
        "a whole number from " + least + " to 2^53", n -> n >= least && n <= LARGEST_COUNT);
  }

  static Type<Integer> integer(int least, int most) {
    return WHOLE
        .only("a whole number from " + least + " to " + most, n -> n >= least && n <= most)
        .map(Long::intValue);
  }

  static Type<Integer> either(int one, int other) {
    return WHOLE.only(one + " or " + other, n -> n == one || n == other).map(Long::intValue);
  }

  static Type<String> text(String expected) {
    return instances(String.class, expected).only(expected, text -> !text.isEmpty());
  }

  /** One of some words, in either case. */
  static Type<String> choice(String... words) {
    List<String> quoted = Arrays.stream(words).map(Literals::of).toList();
    String expected =
        String.join(", ", quoted.subList(0, words.length - 1)) + " or " + quoted.getLast();
    return text(expected)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .only(expected, List.of(words)::contains);
  }

  /** A list of such values. A lone value is its only item. */
  Type<List<T>> list(String words) {
    return new Type<>(
        words,
        value -> {
          List<?> items = items(value);
          List<T> read = items.stream().flatMap(item -> reader.apply(item).stream()).toList();
          return read.size() == items.size() ? Optional.of(read) : Optional.empty();
        });
  }

  Type<T> only(String words, Predicate<T> condition) {
    return new Type<>(words, value -> reader.apply(value).filter(condition));
  }

  /** Takes what the same would after this change to the typed value. */
  Type<T> after(UnaryOperator<Object> change) {
    return new Type<>(expected, reader.compose(change));
  }

  <U> Type<U> map(Function<T, U> conversion) {
    return new Type<>(expected, value -> reader.apply(value).map(conversion));
  }

  static List<?> items(Object value) {
    return switch (value) {
      case TomlArray array -> array.toList();
      case List<?> list -> list;
      default -> List.of(value);
    };
  }

  private static <T> Type<T> instances(Class<T> type, String expected) {
    return new Type<>(
        expected, value -> Optional.of(value).filter(type::isInstance).map(type::cast));
  }

  private static Optional<Long> asWhole(Object value) {
    return switch (value) {
      case Long whole -> Optional.of(whole);
      case Integer whole -> Optional.of(whole.longValue());
      case Double real when real == Math.rint(real) && Math.abs(real) <= (double) LARGEST_COUNT ->
          Optional.of(real.longValue());
      default -> Optional.empty();
    };
  }
}
