package org.axlat.kernel;

import java.util.List;
import java.util.Map;

/**
 * The spectra of one state. The uniform mode is left out.
 *
 * @param step the state's step
 * @param time step × dt
 * @param shells the shells l = 1, 2, … out to the corner of the zone
 */
public record Spectra(long step, double time, List<Shell> shells) {
  /** Keeps its own copy of the shells. */
  public Spectra {
    shells = List.copyOf(shells);
  }

  /**
   * The modes with l − ½ ≤ |k|/k_min &lt; l + ½, where k_min is 2π over the longest side.
   *
   * @param k l k_min
   * @param modes how many wave vectors the shell holds
   * @param values every spectrum that the model has
   */
  public record Shell(double k, long modes, Map<Spectrum, Double> values) {
    /** Keeps its own copy of the values. */
    public Shell {
      values = Map.copyOf(values);
    }

    /** Returns one spectrum, which the model must have. */
    public double get(Spectrum spectrum) {
      Double value = values.get(spectrum);
      if (value == null) {
        throw new IllegalArgumentException("this model has no spectrum " + spectrum.column());
      }
      return value;
    }
  }
}
