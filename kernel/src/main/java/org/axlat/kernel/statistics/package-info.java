/**
 * Rates with jackknife errors from the series of independent runs: {@link
 * org.axlat.kernel.statistics.Diffusion} and {@link org.axlat.kernel.statistics.Decay}. Each fit
 * says what it assumes, and claims no rate where the data contradict that.
 */
@NullMarked
package org.axlat.kernel.statistics;

import org.jspecify.annotations.NullMarked;
