/** Runs of one configuration with independent seeds, and the rates that they give. */
@NullMarked
package org.axlat.driver.ensemble;

import org.jspecify.annotations.NullMarked;
