/** The chiral chemical potential: the homogeneous axion. */
@NullMarked
package org.axlat.kernel.internal.sectors.chiral;

import org.jspecify.annotations.NullMarked;
