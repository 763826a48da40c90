/** The commands of the axlat program. No class of the driver is part of the API. */
@NullMarked
package org.axlat.driver;

import org.jspecify.annotations.NullMarked;
