package org.axlat.kernel;

/**
 * How time advances.
 *
 * @param dt the step
 * @param order 2 for the leapfrog, or 4 for three of its steps composed
 */
public record Stepping(double dt, int order) {
  /** Refuses a dt that is not positive, and other orders. */
  public Stepping {
    Require.positive("dt", dt);
    Require.that(order == 2 || order == 4, "order", order, "2 or 4");
  }

  /** The leapfrog. */
  public Stepping(double dt) {
    this(dt, 2);
  }
}
