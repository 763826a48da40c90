/**
 * A plain scalar statement of the paper, and the checks that hold the kernel to it.
 *
 * <p>To read it beside the paper, start at {@code Stencils}, {@code Equations} and {@code Action}.
 * Comments name the paper's equations by their LaTeX labels. Nothing here uses the kernel's
 * stencils to compute an expected value.
 */
@NullMarked
package org.axlat.verification;

import org.jspecify.annotations.NullMarked;
