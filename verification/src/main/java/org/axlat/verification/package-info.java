/**
 * A plain scalar statement of the equations, and the checks that hold the kernel to it.
 *
 * <p>To read it beside the paper, start at {@code fields.Stencils}, {@code reference.Equations} and
 * {@code action.Action}. Comments name the paper's equations by their LaTeX labels. Nothing here
 * uses the kernel's stencils or its formulas to compute an expected value.
 */
@NullMarked
package org.axlat.verification;

import org.jspecify.annotations.NullMarked;
