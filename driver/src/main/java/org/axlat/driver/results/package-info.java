/** A run's folder: what is written there, and what becomes of it when the run goes on. */
@NullMarked
package org.axlat.driver.results;

import org.jspecify.annotations.NullMarked;
