/** Formulas over lattice fields, and the rewrites that make them cheap. */
@NullMarked
package org.axlat.stencils.algebra;

import org.jspecify.annotations.NullMarked;
