/** The spectra that sectors declare, by shell and helicity. */
@NullMarked
package org.axlat.kernel.internal.shells;

import org.jspecify.annotations.NullMarked;
