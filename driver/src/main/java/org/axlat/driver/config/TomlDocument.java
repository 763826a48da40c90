package org.axlat.driver.config;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parsed TOML that knows its lines. The parser only ever sees a text of bounded size. */
final class TomlDocument {
  static final int DEEPEST_NESTING = 16;
  static final int MOST_LINES = 1000;
  static final int MOST_CHARACTERS = 50_000;

  /** In a text with errors, the parser may take these for blank lines. */
  static final int MOST_BREAKS_IN_STRINGS = 100;

  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST_NESTING);

  /** As in the parser's "previously defined at line 3, column 1". */
  private static final Pattern POSITION = Pattern.compile("line (\\d{1,9}), column \\d+");

  private final String source;
  private final BareToml bare;
  private final TomlParseResult root;

  TomlDocument(String source, String text) {
    this.source = source;
    bare = BareToml.of(text);
    if (!isModest(bare)) {
      throw new BadInputException(
          source
              + " is too long or too deeply nested: comments aside, a configuration has at most "
              + MOST_LINES
              + " lines and "
              + MOST_CHARACTERS
              + " characters, and its strings "
              + MOST_BREAKS_IN_STRINGS
              + " line breaks");
    }
    root = Toml.parse(bare.text(), OPTIONS);
    if (root.hasErrors()) {
      throw syntaxError(text, root.errors().getFirst());
    }
  }

  /** Returns the value of a --set. A shell eats quotes, so what is not TOML is taken as text. */
  static Object valueOf(String text) {
    BareToml line = BareToml.of("value = " + text);
    if (isModest(line)) {
      TomlParseResult toml = Toml.parse(line.text(), OPTIONS);
      if (!toml.hasErrors() && toml.size() == 1) {
        return Objects.requireNonNull(toml.get("value"));
      }
    }
    return text.matches(Setting.NUMBER) ? Double.valueOf(text) : text;
  }

  TomlTable root() {
    return root;
  }

  /** Returns the file and the line of a key in one of its tables. */
  String placeOf(TomlTable table, String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? source : source + ", line " + bare.originalLine(position.line());
  }

  private static boolean isModest(BareToml bare) {
    return bare.lines().size() <= MOST_LINES
        && bare.text().length() <= MOST_CHARACTERS
        && bare.breaksInStrings() <= MOST_BREAKS_IN_STRINGS;
  }

  private BadInputException syntaxError(String text, TomlParseError error) {
    int number = bare.originalLine(error.position().line());
    String line = Words.excerpt(text.lines().skip(number - 1L).findFirst().orElse("").strip());
    String said =
        POSITION
            .matcher(String.valueOf(error.getMessage()))
            .replaceAll(found -> "line " + bare.originalLine(Integer.parseInt(found.group(1))));
    return new BadInputException(
        source + ", line " + number + ": `" + line + "` is not valid TOML: " + mend(line, said),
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
