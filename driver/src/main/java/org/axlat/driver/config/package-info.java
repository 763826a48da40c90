/** A run's settings, from and to TOML. */
@NullMarked
package org.axlat.driver.config;

import org.jspecify.annotations.NullMarked;
