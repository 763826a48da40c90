/** Whether a run's numbers can be trusted. */
@NullMarked
package org.axlat.driver.health;

import org.jspecify.annotations.NullMarked;
