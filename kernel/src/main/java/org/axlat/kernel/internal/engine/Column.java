package org.axlat.kernel.internal.engine;

/** The name of something that users see, and what it is for a state at step n. */
public record Column(String name, String description) {}
