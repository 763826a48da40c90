/** Spectra by shell and helicity. */
@NullMarked
package org.axlat.kernel.internal.spectra;

import org.jspecify.annotations.NullMarked;
