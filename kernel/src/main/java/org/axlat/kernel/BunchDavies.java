package org.axlat.kernel;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The vacuum of an expanding universe at time 0. The draw of a mode depends on the seed and its
 * wave vector alone, so a finer lattice of the same box has the same long waves.
 *
 * @param seed decides the state, whatever the number of threads
 * @param cutoff the largest |k| that is filled; infinite for all
 * @param fluctuate those of {@link Theory#fluctuating} that get fluctuations
 * @param uniform the values under them, named as in {@link Theory#uniformValues}
 */
public record BunchDavies(
    long seed, double cutoff, Set<String> fluctuate, Map<String, Double> uniform) {
  /** Refuses a cutoff that is not positive, and values that are not finite. */
  public BunchDavies {
    Require.that(cutoff > 0, "cutoff", cutoff, "above 0");
    fluctuate = Collections.unmodifiableSet(new TreeSet<>(fluctuate));
    uniform = Collections.unmodifiableMap(new TreeMap<>(uniform));
    uniform.forEach(Require::finite);
  }
}
