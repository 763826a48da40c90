package org.axlat.kernel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The observables of one state, by name.
 *
 * @param step the state's step
 * @param time its program time
 * @param values those of {@link Theory#observables}, in that order
 */
public record Reading(long step, double time, Map<String, Double> values) {
  /** Keeps its own copy of the values. */
  public Reading {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Returns one observable, which the theory must have. */
  public double get(String name) {
    return Require.present(values, name, "observable");
  }

  /** Returns whether all are finite, which they are not once any field holds NaN or infinity. */
  public boolean isFinite() {
    return values.values().stream().allMatch(Double::isFinite);
  }
}
