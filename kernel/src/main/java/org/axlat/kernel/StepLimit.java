package org.axlat.kernel;

/**
 * One bound that the present fields set on the time step.
 *
 * @param cause what sets it, in words that fit after "because of"
 * @param largestDt the step from which the run is unstable
 * @param advisedDt the step above which the run is near that
 */
public record StepLimit(String cause, double largestDt, double advisedDt) {}
