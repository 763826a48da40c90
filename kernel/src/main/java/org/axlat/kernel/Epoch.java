package org.axlat.kernel;

/**
 * A moment in the history of the expansion. In flat space s is 1 and H is 0.
 *
 * @param time the program time
 * @param scaleFactor s
 * @param hubble H, the cosmic rate
 */
public record Epoch(double time, double scaleFactor, double hubble) {}
