/** What the user is told: errors, progress and notes. */
@NullMarked
package org.axlat.driver.console;

import org.jspecify.annotations.NullMarked;
