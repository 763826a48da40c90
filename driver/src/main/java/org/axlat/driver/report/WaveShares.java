package org.axlat.driver.report;

import java.util.Arrays;
import org.axlat.driver.config.Config;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.GravitationalWaves;

/** The energy of gravitational waves as a share Ω of the universe's, which the series gives. */
record WaveShares(Config config, Columns series) {
  double planckMass() {
    return config.theory().find(GravitationalWaves.class).orElseThrow().planckMass();
  }

  /** Returns whether the universe holds more than the lattice: the fluid of a fixed background. */
  boolean hasBackground() {
    return config.theory().find(FixedExpansion.class).filter(e -> e.hubble() > 0).isPresent();
  }

  /** Returns the density that Ω refers to; NaN beyond the rows. */
  double density(double time) {
    return hasBackground()
        ? 3 * Math.pow(planckMass() * valueAt("hubble", time), 2)
        : valueAt("energy", time);
  }

  double scaleFactor(double time) {
    return series.has("scale_factor") ? valueAt("scale_factor", time) : 1;
  }

  /** Returns the comoving k of a wave that is just inside the horizon. */
  double horizon(double time) {
    return series.has("hubble") ? scaleFactor(time) * valueAt("hubble", time) : 0;
  }

  boolean hasRowAt(double time) {
    return Arrays.binarySearch(series.get("time"), time) >= 0;
  }

  /** Between two rows the logarithm is taken to be straight. */
  private double valueAt(String column, double time) {
    double[] times = series.get("time");
    double[] values = series.get(column);
    int found = Arrays.binarySearch(times, time);
    int after = -found - 1;
    if (values.length < times.length || after == 0 || after == times.length) {
      return Double.NaN;
    } else if (found >= 0) {
      return values[found];
    }
    double share = (time - times[after - 1]) / (times[after] - times[after - 1]);
    return values[after - 1] * StrictMath.pow(values[after] / values[after - 1], share);
  }

  /** Returns Ω in all shells of some columns together. */
  double total(SpectrumAtTime at, String... columns) {
    double sum = Arrays.stream(columns).flatMapToDouble(c -> Arrays.stream(at.get(c))).sum();
    return sum / density(at.time());
  }

  /** Returns dΩ/d ln k of some columns together. */
  double[] perLogK(SpectrumAtTime at, String... columns) {
    double width = at.shellWidth();
    double[] k = at.get("k");
    double[] result = new double[k.length];
    double density = density(at.time());
    for (String column : columns) {
      double[] shells = at.get(column);
      Arrays.setAll(result, i -> result[i] + shells[i] * k[i] / width / density);
    }
    return result;
  }
}
