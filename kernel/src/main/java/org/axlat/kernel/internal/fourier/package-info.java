/** Transforms of a grid's slots, in place and over the same blocks and ranks as the step. */
@NullMarked
package org.axlat.kernel.internal.fourier;

import org.jspecify.annotations.NullMarked;
