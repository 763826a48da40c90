package org.axlat.kernel.internal.compiler;

import org.axlat.kernel.internal.algebra.Expr;

/** A term that each site adds to a total. */
public record Gather(Total total, Expr term) {}
