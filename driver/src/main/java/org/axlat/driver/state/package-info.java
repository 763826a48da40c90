/** Files with one row per site: states and snapshots. */
@NullMarked
package org.axlat.driver.state;

import org.jspecify.annotations.NullMarked;
