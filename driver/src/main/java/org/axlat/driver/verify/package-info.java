/** What {@code axlat verify} finds, as a table and as a file. */
@NullMarked
package org.axlat.driver.verify;

import org.jspecify.annotations.NullMarked;
