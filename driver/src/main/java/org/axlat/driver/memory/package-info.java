/** How much memory there is, and how much a run needs. */
@NullMarked
package org.axlat.driver.memory;

import org.jspecify.annotations.NullMarked;
