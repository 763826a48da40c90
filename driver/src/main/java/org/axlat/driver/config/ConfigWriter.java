package org.axlat.driver.config;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Spells a {@link Config} out, defaults included, so that it reads back the same. */
public final class ConfigWriter {
  private static final String ABSENT = "not given";
  private static final List<String> PATHS = Keys.all().stream().map(Key::path).toList();

  /** The constants are in no list, and go by name. */
  private static final Comparator<String> AS_IN_THE_MANUAL =
      Comparator.<String>comparingInt(path -> Keys.TABLES.indexOf(Key.tableOf(path)))
          .thenComparingInt(PATHS::indexOf)
          .thenComparing(Comparator.naturalOrder());

  private ConfigWriter() {}

  /** Returns each setting's TOML value by its "table.key", in the order of the manual. */
  public static Map<String, String> settings(Config config) {
    Map<String, String> ordered = new LinkedHashMap<>();
    pathsOf(config).forEach(path -> ordered.put(path, config.settings().get(path)));
    return ordered;
  }

  /** Returns the configuration as a TOML document. */
  public static String toml(Config config) {
    StringBuilder text = new StringBuilder();
    String table = "";
    for (Map.Entry<String, String> setting : settings(config).entrySet()) {
      String path = setting.getKey();
      if (!Key.tableOf(path).equals(table)) {
        table = Key.tableOf(path);
        text.append(text.isEmpty() ? "[" : "\n[").append(table).append("]\n");
      }
      text.append(path.substring(table.length() + 1)).append(" = ").append(setting.getValue());
      text.append('\n');
    }
    return text.toString();
  }

  /**
   * Returns the first difference other than in the run's length and output, such as "time.dt is
   * 0.2, but the run was made with 0.1".
   */
  public static Optional<String> changeOfPhysics(Config made, Config asked) {
    for (String path : pathsOf(made, asked)) {
      String was = made.settings().getOrDefault(path, ABSENT);
      String is = asked.settings().getOrDefault(path, ABSENT);
      if (!is.equals(was) && !mayChange(path)) {
        String how = made.settings().containsKey(path) ? "with " + was : "without it";
        return Optional.of(path + " is " + is + ", but the run was made " + how);
      }
    }
    return Optional.empty();
  }

  /** The probes may not, since all rows of the series have the same columns. */
  private static boolean mayChange(String path) {
    return Keys.ENDS.stream().anyMatch(end -> end.path().equals(path))
        || Key.tableOf(path).equals("report")
        || (Key.tableOf(path).equals("output") && !path.equals(Keys.PROBES.path()));
  }

  private static SortedSet<String> pathsOf(Config... configs) {
    SortedSet<String> paths = new TreeSet<>(AS_IN_THE_MANUAL);
    for (Config config : configs) {
      paths.addAll(config.settings().keySet());
    }
    return paths;
  }
}
