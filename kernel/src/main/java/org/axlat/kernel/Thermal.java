package org.axlat.kernel;

/**
 * A sample of the classical Gibbs ensemble on the surface where Gauss's law holds, drawn at μ = 0
 * and with a uniform axion.
 *
 * @param seed decides the state, whatever the number of threads
 * @param temperature T
 * @param trajectories how many hybrid Monte Carlo trajectories to run
 * @param background where the Higgs field starts from, and the axion's uniform values
 */
public record Thermal(long seed, double temperature, int trajectories, Background background) {
  /** The number of trajectories unless another is given. */
  public static final int DEFAULT_TRAJECTORIES = 60;

  /** Refuses a temperature that is not positive and too few trajectories. */
  public Thermal {
    Require.positive("temperature", temperature);
    Require.that(trajectories >= 8, "trajectories", trajectories, "8 or more");
  }

  /** The default number of trajectories, on no background. */
  public Thermal(long seed, double temperature) {
    this(seed, temperature, DEFAULT_TRAJECTORIES, Background.NONE);
  }
}
