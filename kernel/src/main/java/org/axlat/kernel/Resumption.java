package org.axlat.kernel;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a run knows besides its fields and parameters. Store it exactly, and {@link
 * Simulation#resume(Resumption)} goes on with the same bits.
 *
 * @param step the steps taken
 * @param numbers what the theory's sectors keep, by name
 */
public record Resumption(long step, Map<String, Double> numbers) {
  /** Refuses a negative step, and numbers that are not finite. */
  public Resumption {
    Require.that(step >= 0, "step", step, "0 or more");
    numbers = Collections.unmodifiableMap(new TreeMap<>(numbers));
    numbers.forEach(Require::finite);
  }

  /** Returns the same as the released record. */
  public static Resumption of(Bookmark bookmark) {
    return new Resumption(
        bookmark.step(),
        Map.of(
            "chern_simons_at_start",
            bookmark.chernSimonsAtStart(),
            "iterations",
            (double) bookmark.iterations()));
  }
}
