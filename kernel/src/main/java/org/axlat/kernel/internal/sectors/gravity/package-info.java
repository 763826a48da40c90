/**
 * The expanding universe: a fixed background, or the scale factor that the fields' energy drives.
 */
@NullMarked
package org.axlat.kernel.internal.sectors.gravity;

import org.jspecify.annotations.NullMarked;
