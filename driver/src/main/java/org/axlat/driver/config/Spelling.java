package org.axlat.driver.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the name that a misspelt one was meant to be. */
final class Spelling {
  private Spelling() {}

  /** Returns the same name in another table if there is one, or else the nearest in spelling. */
  static Key<?> nearestKey(String path) {
    String name = path.substring(path.indexOf('.') + 1);
    List<Key<?>> siblings = Keys.of(Key.tableOf(path));
    List<Key<?>> candidates = siblings.isEmpty() ? Keys.all() : siblings;
    return Keys.all().stream()
        .filter(key -> key.name().equals(name))
        .findFirst()
        .or(() -> Keys.find(nearest(path, candidates.stream().map(Key::path).toList())))
        .orElseThrow();
  }

  static String nearest(String typed, Collection<String> names) {
    String start = typed.substring(0, Math.min(typed.length(), 64)).toLowerCase(Locale.ROOT);
    return names.stream()
        .min(Comparator.comparingInt(name -> cost(start, name.toLowerCase(Locale.ROOT))))
        .orElseThrow();
  }

  /** An abbreviation, such as "chemical" or "temp", counts as one slip. */
  private static int cost(String typed, String name) {
    int edits = editDistance(typed, name);
    return name.startsWith(typed) ? Math.min(edits, 1) : edits;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int editDistance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
