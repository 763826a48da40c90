package org.axlat.kernel;

/**
 * Half a quantum in each mode of every field; the photon's modes are transverse.
 *
 * @param seed decides the state, whatever the number of threads
 * @param cutoff the largest |k| that is filled; infinite for all
 * @param background uniform values under the fluctuations
 */
public record Vacuum(long seed, double cutoff, Background background) {
  /** Refuses a cutoff that is not positive. */
  public Vacuum {
    Require.that(cutoff > 0, "cutoff", cutoff, "above 0");
  }

  /** Every mode filled, on no background. */
  public Vacuum(long seed) {
    this(seed, Double.POSITIVE_INFINITY, Background.NONE);
  }
}
