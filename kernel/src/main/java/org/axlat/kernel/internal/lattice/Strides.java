package org.axlat.kernel.internal.lattice;

/** The bytes from one row of an array to the next, and from one plane to the next. */
public record Strides(long row, long plane) {}
