package org.axlat.kernel;

/**
 * What a run knows besides its fields and parameters. Store it exactly, and {@link
 * Simulation#resume} goes on with the same bits.
 *
 * @param step the steps taken
 * @param chernSimonsAtStart dx³ ΣK⁰/(16π²) at step 0, from which n_cs and μ are counted
 * @param iterations the iterates of the last step's implicit solve
 */
public record Bookmark(long step, double chernSimonsAtStart, int iterations) {
  /** Refuses values that no run can have left. */
  public Bookmark {
    Require.that(step >= 0, "step", step, "0 or more");
    Require.finite("chernSimonsAtStart", chernSimonsAtStart);
    Require.that(iterations >= 0, "iterations", iterations, "0 or more");
  }
}
