/** Scratch fields, their transforms and traversals, for starting states and spectra. */
@NullMarked
package org.axlat.kernel.internal.grid;

import org.jspecify.annotations.NullMarked;
