/**
 * The simulator as a library; start at {@link org.axlat.kernel.Simulation}. Packages named {@code
 * internal} are not part of the API and may change in any release.
 */
@NullMarked
package org.axlat.kernel;

import org.jspecify.annotations.NullMarked;
