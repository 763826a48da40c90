package org.axlat.kernel;

/**
 * A part of a {@link Theory} beside the gauge field. The kernel's own records are the only ones;
 * the interface is not sealed, so that later releases can add to them.
 */
public interface Ingredient {}
