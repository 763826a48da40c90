package org.axlat.kernel;

/**
 * How a thermal state was reached, and the evidence that it is in equilibrium.
 *
 * @param trajectories the trajectories run; 0 where the ensemble is Gaussian and is drawn directly
 * @param acceptance the share accepted, of those that faced the accept test
 * @param meanBoltzmannFactor their mean exp(−ΔH/T), which is 1 in equilibrium
 * @param kineticRatio the kinetic energy over its value by equipartition
 * @param driftSigmas the change of the potential energy between the last two quarters of the
 *     trajectories, in standard errors
 */
public record ThermalReport(
    int trajectories,
    double acceptance,
    double meanBoltzmannFactor,
    double kineticRatio,
    double driftSigmas) {}
