/** The U(1) gauge field, its topological charge and Gauss's law. */
@NullMarked
package org.axlat.kernel.internal.sectors.gauge;

import org.jspecify.annotations.NullMarked;
