/**
 * Formulas with one value per site, their shifts, and the differences and averages of the lattice.
 */
@NullMarked
package org.axlat.kernel.internal.algebra;

import org.jspecify.annotations.NullMarked;
