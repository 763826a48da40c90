/** The starting states, and the projections onto Gauss's law that they need. */
@NullMarked
package org.axlat.kernel.internal.start;

import org.jspecify.annotations.NullMarked;
