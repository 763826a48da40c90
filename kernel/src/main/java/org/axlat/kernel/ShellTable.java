package org.axlat.kernel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The spectra of one state, by name, for the shells l = 1, 2, … out to the corner of the zone.
 *
 * @param step the state's step
 * @param time its program time
 * @param columns {@code k}, {@code modes}, and then those of {@link Theory#spectra}
 */
public record ShellTable(long step, double time, Map<String, List<Double>> columns) {
  /** Keeps its own copy of the columns. */
  public ShellTable {
    Map<String, List<Double>> copy = new LinkedHashMap<>(columns);
    copy.replaceAll((_, column) -> List.copyOf(column));
    columns = Collections.unmodifiableMap(copy);
  }

  /** Returns one column, which the theory must have. */
  public List<Double> get(String name) {
    return Require.present(columns, name, "spectrum");
  }

  /** Returns the number of shells. */
  public int size() {
    return get("k").size();
  }
}
