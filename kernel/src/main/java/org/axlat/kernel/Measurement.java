package org.axlat.kernel;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * The observables of one state.
 *
 * @param step the state's step
 * @param time step × dt
 * @param values every observable that the model has, in the order of {@link Observable}
 */
public record Measurement(long step, double time, Map<Observable, Double> values) {
  /** Keeps its own copy of the values. */
  public Measurement {
    values = Collections.unmodifiableMap(new EnumMap<>(values));
  }

  /** Returns one observable, which the model must have. */
  public double get(Observable observable) {
    Double value = values.get(observable);
    if (value == null) {
      throw new IllegalArgumentException("this model has no " + observable.column());
    }
    return value;
  }

  /**
   * Returns whether every value is finite, which it is not once any field holds NaN or infinity.
   */
  public boolean isFinite() {
    return values.values().stream().allMatch(Double::isFinite);
  }
}
