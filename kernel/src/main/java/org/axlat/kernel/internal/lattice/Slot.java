package org.axlat.kernel.internal.lattice;

/** The name of an array with one value per site. */
public record Slot(String name) implements Source {}
