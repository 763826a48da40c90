package org.axlat.driver.config;

import java.util.ArrayList;
import java.util.List;

/**
 * TOML without its comments, blank lines and runs of spaces. The parser's time grows faster than
 * their number, so they are taken out first, in one pass.
 *
 * @param lines for each line of the text, its number in the original
 * @param breaksInStrings how many line breaks were kept because they stand in a string
 */
record BareToml(String text, List<Integer> lines, int breaksInStrings) {
  static BareToml of(String toml) {
    StringBuilder bare = new StringBuilder();
    List<Integer> lines = new ArrayList<>();
    int line = 1;
    int breaksInStrings = 0;
    int end;
    for (int start = 0; start < toml.length(); start = end) {
      end = endOfPiece(toml, start);
      char first = toml.charAt(start);
      boolean lineIsEmpty = bare.isEmpty() || bare.charAt(bare.length() - 1) == '\n';
      if (first == '#' || (lineIsEmpty && (isSpace(first) || first == '\n'))) {
        line += first == '\n' ? 1 : 0;
        continue;
      }
      for (int i = start; i < (isSpace(first) ? start + 1 : end); i++) {
        if (bare.isEmpty() || bare.charAt(bare.length() - 1) == '\n') {
          lines.add(line);
        }
        bare.append(toml.charAt(i));
        if (toml.charAt(i) == '\n') {
          line++;
          breaksInStrings += i > start ? 1 : 0;
        }
      }
    }
    return new BareToml(bare.toString(), lines, breaksInStrings);
  }

  /** Returns where a line of the text stood. Lines count from 1; the end counts as the last. */
  int originalLine(int line) {
    return lines.isEmpty() ? 1 : lines.get(Math.clamp(line, 1, lines.size()) - 1);
  }

  /** A piece is a comment, a run of spaces, a string, or any other single character. */
  private static int endOfPiece(String toml, int start) {
    char first = toml.charAt(start);
    if (first == '"' || first == '\'') {
      return endOfString(toml, start);
    }
    int end = start + 1;
    while (end < toml.length()
        && (first == '#'
            ? toml.charAt(end) != '\n'
            : isSpace(first) && isSpace(toml.charAt(end)))) {
      end++;
    }
    return end;
  }

  /** A string that is never closed is left for the parser to refuse. */
  private static int endOfString(String toml, int start) {
    char quote = toml.charAt(start);
    String triple = String.valueOf(quote).repeat(3);
    boolean manyLines = toml.startsWith(triple, start);
    for (int i = start + (manyLines ? 3 : 1); i < toml.length(); i++) {
      char next = toml.charAt(i);
      if (next == '\\' && quote == '"') {
        i++;
      } else if (!manyLines && (next == quote || next == '\n')) {
        return i + 1;
      } else if (toml.startsWith(triple, i) && !toml.startsWith(triple, i + 1)) {
        return i + 3;
      }
    }
    return toml.length();
  }

  private static boolean isSpace(char character) {
    return character == ' ' || character == '\t';
  }
}
