/** Gravitational waves. */
@NullMarked
package org.axlat.kernel.internal.sectors.waves;

import org.jspecify.annotations.NullMarked;
