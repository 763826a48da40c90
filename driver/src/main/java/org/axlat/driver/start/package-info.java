/** Starting fields from a file. */
@NullMarked
package org.axlat.driver.start;

import org.jspecify.annotations.NullMarked;
