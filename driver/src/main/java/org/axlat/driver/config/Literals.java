package org.axlat.driver.config;

import java.util.List;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Values as TOML spells them. Numbers read back with the same bits. */
final class Literals {
  private Literals() {}

  static String of(Object value) {
    return switch (value) {
      case String text -> quoted(text);
      case Double number when number.isNaN() -> "nan";
      case Double number when number.isInfinite() -> number > 0 ? "inf" : "-inf";
      case Double number -> number.toString().replace('E', 'e');
      case TomlArray array -> of(array.toList());
      case Probe probe -> of(List.of(probe.field(), probe.x(), probe.y(), probe.z()));
      case TomlTable _ -> "{...}";
      case List<?> list ->
          list.stream().map(Literals::of).collect(Collectors.joining(", ", "[", "]"));
      default -> value.toString();
    };
  }

  /** Accents stay legible, where the library would escape them. */
  private static String quoted(String text) {
    return text.codePoints()
        .mapToObj(c -> c < 0xA0 ? Toml.tomlEscape(Character.toString(c)) : Character.toString(c))
        .map(escaped -> escaped.toString().equals("\\'") ? "'" : escaped)
        .collect(Collectors.joining("", "\"", "\""));
  }
}
