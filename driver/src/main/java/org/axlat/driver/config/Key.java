package org.axlat.driver.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one setting.
 *
 * @param path "table.name"
 * @param fallback the default as the parser would give it, if that is a fixed value
 * @param whenAbsent the default in the manual's words; empty for a key that is required
 * @param kinds the kinds of start that take it; empty if that plays no part
 */
record Key<T>(
    String path,
    Type<T> type,
    String help,
    @Nullable Object fallback,
    String whenAbsent,
    List<String> kinds) {
  Key(String path, Type<T> type, String help) {
    this(path, type, help, null, "", List.of());
  }

  Key<T> byDefault(Object value) {
    return new Key<>(path, type, help, value, "`" + Literals.of(value) + "`", kinds);
  }

  /** For a key that may be left out, or whose default follows from other settings. */
  Key<T> otherwise(String words) {
    return new Key<>(path, type, help, null, words, kinds);
  }

  Key<T> forKinds(String... names) {
    return new Key<>(path, type, help, fallback, whenAbsent, List.of(names));
  }

  String table() {
    return tableOf(path);
  }

  String name() {
    return path.substring(path.indexOf('.') + 1);
  }

  static String tableOf(String path) {
    return path.substring(0, Math.max(path.indexOf('.'), 0));
  }
}
