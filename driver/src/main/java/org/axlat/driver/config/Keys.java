package org.axlat.driver.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The names of all settings, and the nearest to a misspelt one. */
final class Keys {
  static final List<String> ALL =
      List.of(
          "lattice.size",
          "lattice.dx",
          "lattice.flux_quanta",
          "time.dt",
          "time.steps",
          "time.until",
          "gauge.e2",
          "higgs.m2",
          "higgs.lambda",
          "chemical_potential.mu",
          "chemical_potential.temperature",
          "chemical_potential.fixed",
          "axion.scale",
          "axion.cs2",
          "axion.mass",
          "axion.decay_constant",
          "axion.iterations",
          "initial.kind",
          "initial.path",
          "initial.project",
          "initial.seed",
          "initial.cutoff",
          "initial.temperature",
          "initial.trajectories",
          "initial.mode",
          "initial.helicity",
          "initial.amplitude",
          "initial.higgs",
          "initial.axion",
          "initial.axion_dot",
          "output.every",
          "output.spectra_every",
          "output.snapshot_every",
          "output.snapshot_fields",
          "output.checkpoint_every",
          "output.checkpoint_seconds");

  static final List<String> TABLES = ALL.stream().map(Keys::table).distinct().toList();

  private Keys() {}

  static String table(String key) {
    return key.substring(0, Math.max(key.indexOf('.'), 0));
  }

  static String name(String key) {
    return key.substring(key.indexOf('.') + 1);
  }

  static List<String> of(String table) {
    return ALL.stream().filter(key -> table(key).equals(table)).toList();
  }

  /** Returns the same name in another table if there is one, or else the nearest in spelling. */
  static String nearestKey(String key) {
    Optional<String> misplaced = ALL.stream().filter(k -> name(k).equals(name(key))).findFirst();
    List<String> siblings = of(table(key));
    return misplaced.orElseGet(() -> nearest(key, siblings.isEmpty() ? ALL : siblings));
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
