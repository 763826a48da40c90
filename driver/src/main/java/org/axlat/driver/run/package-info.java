/** The run loop, its folder and its checkpoints. */
@NullMarked
package org.axlat.driver.run;

import org.jspecify.annotations.NullMarked;
