package org.axlat.driver.config;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** The keys and values of a configuration, with --set applied. It holds only known keys. */
final class Settings {
  private static final int DEEPEST_NESTING = 16;
  private static final int MOST_LINES = 1000;
  private static final int MOST_CHARACTERS = 50_000;
  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST_NESTING);

  private final String source;
  private final Map<String, Setting> given = new LinkedHashMap<>();
  private final Map<String, String> tablePlaces = new HashMap<>();

  Settings(String source, String text) {
    this.source = source;
    requireModest(text);
    TomlParseResult toml = Toml.parse(text, OPTIONS);
    if (toml.hasErrors()) {
      throw syntaxError(text, toml.errors().getFirst());
    }
    for (Map.Entry<String, Object> entry : toml.entrySet()) {
      String name = entry.getKey();
      String place = placeOf(toml, name);
      if (entry.getValue() instanceof TomlTable table) {
        addTable(name, place);
        for (Map.Entry<String, Object> inner : table.entrySet()) {
          String key = inner.getKey();
          add(new Setting(placeOf(table, key), name + "." + key, inner.getValue()));
        }
      } else if (Keys.TABLES.contains(name)) {
        throw new Setting(place, name, entry.getValue()).mustBe("a table headed [" + name + "]");
      } else {
        String nearest = Keys.nearestKey(name);
        throw new Setting(place, name, entry.getValue())
            .refuse("but stands outside any table; did you mean " + placed(nearest) + "?");
      }
    }
  }

  /** Applies "table.key=value". An empty value removes the key, or a whole table. */
  void set(String assignment) {
    String place = source + " (--set)";
    int equals = assignment.indexOf('=');
    String key = assignment.substring(0, Math.max(equals, 0)).strip();
    String text = assignment.substring(equals + 1).strip();
    if (key.isEmpty() || (!key.contains(".") && !text.isEmpty())) {
      throw new BadInputException(
          "--set "
              + Words.excerpt(assignment)
              + " must have the form table.key=value, as in --set "
              + (key.isEmpty() ? "time.steps=1000" : Keys.nearestKey(key) + "=" + text));
    }
    if (!key.contains(".")) {
      addTable(key, place);
      tablePlaces.remove(key);
      given.keySet().removeAll(Keys.of(key));
    } else if (text.isEmpty() && Keys.ALL.contains(key)) {
      given.remove(key);
    } else {
      addTable(Keys.table(key), place);
      add(new Setting(place, key, key.equals("initial.path") ? unquoted(text) : valueOf(text)));
      if (key.equals("time.steps") || key.equals("time.until")) {
        given.remove(key.equals("time.steps") ? "time.until" : "time.steps");
      }
    }
  }

  String source() {
    return source;
  }

  boolean hasTable(String table) {
    return tablePlaces.containsKey(table);
  }

  /** Returns a refusal of a whole table, which goes on with {@code why}. */
  BadInputException refuseTable(String table, String why) {
    return new BadInputException(
        tablePlaces.getOrDefault(table, source) + ": [" + Words.excerpt(table) + "] " + why);
  }

  Setting get(String key) {
    return Objects.requireNonNullElseGet(given.get(key), () -> new Setting(source, key, null));
  }

  private void addTable(String table, String place) {
    tablePlaces.putIfAbsent(table, place);
    if (!Keys.TABLES.contains(table)) {
      throw refuseTable(
          table,
          "is an unknown table; did you mean ["
              + Keys.nearest(table, Keys.TABLES)
              + "]? The tables are "
              + String.join(", ", Keys.TABLES));
    }
  }

  private void add(Setting setting) {
    String key = setting.key();
    if (!Keys.ALL.contains(key)) {
      String table = Keys.table(key);
      throw setting.refuse(
          "but that key is unknown; did you mean "
              + Keys.nearestKey(key)
              + "? ["
              + table
              + "] takes "
              + Keys.of(table).stream().map(Keys::name).collect(Collectors.joining(", ")));
    }
    given.put(key, setting);
  }

  private static String placed(String key) {
    return Keys.name(key) + " under [" + Keys.table(key) + "]";
  }

  private String placeOf(TomlTable table, String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? source : source + ", line " + position.line();
  }

  /** A shell eats quotes, so what is not TOML is taken as text. */
  private static Object valueOf(String text) {
    TomlParseResult toml = Toml.parse("value = " + text, OPTIONS);
    if (!toml.hasErrors() && toml.size() == 1) {
      return Objects.requireNonNull(toml.get("value"));
    }
    return text.matches(Setting.NUMBER) ? Double.valueOf(text) : text;
  }

  private static Object unquoted(String text) {
    return valueOf(text) instanceof String quoted ? quoted : text;
  }

  /** The parser takes seconds to recover from a megabyte of errors, so that never reaches it. */
  private void requireModest(String text) {
    List<String> lines =
        text.lines().map(String::strip).filter(l -> !l.isEmpty() && !l.startsWith("#")).toList();
    if (lines.size() > MOST_LINES
        || lines.stream().mapToInt(String::length).sum() > MOST_CHARACTERS) {
      throw new BadInputException(
          source
              + " is too long or too deeply nested: comments aside, a configuration has at most "
              + MOST_LINES
              + " lines and "
              + MOST_CHARACTERS
              + " characters");
    }
  }

  private BadInputException syntaxError(String text, TomlParseError error) {
    int number = error.position().line();
    String line = text.lines().skip(Math.max(number - 1, 0)).findFirst().orElse("").strip();
    return new BadInputException(
        source
            + ", line "
            + number
            + ": `"
            + Words.excerpt(line)
            + "` is not valid TOML: "
            + mend(Words.excerpt(line), String.valueOf(error.getMessage())),
        error);
  }

  /** Returns the mend for a common slip, or else what the parser said. */
  private static String mend(String line, String parserMessage) {
    String value = line.replaceFirst("^[^=]*=?", "").replaceFirst("#.*", "").strip();
    if (value.matches("[+-]?\\d+,\\d+([eE][+-]?\\d+)?")) {
      return "write numbers with a decimal point and no commas, as in 0.5 or 10000";
    } else if (value.matches("[+-]?(\\.\\d+|\\d+\\.)([eE][+-]?\\d+)?")) {
      return "a decimal point needs a digit on each side, as in 0.5 or 1.0";
    } else if (value.matches("(?i)[+-]?(nan|inf|infinity)")) {
      return "the value must be a finite number";
    } else if (value.matches("True|TRUE|False|FALSE")) {
      return "write true or false in lower case";
    } else if (value.matches("[A-Za-z][\\w./-]*") && !value.matches("true|false")) {
      return "text needs quotes, as in \"" + value + "\"";
    } else if (line.replaceFirst("#.*", "").matches(".*[\\u00A0\\u2010-\\u201F\\u202F\\u2212].*")) {
      return "it holds a typographic quote, dash or space; retype it with plain \", - and spaces";
    }
    return parserMessage.length() > 200
        ? Words.excerpt(parserMessage)
        : parserMessage.replaceAll("\\p{Cc}", "?");
  }
}
