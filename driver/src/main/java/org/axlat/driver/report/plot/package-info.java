/** Charts as inline SVG, which need no display, fonts or scripts and cost a cold JVM little. */
@NullMarked
package org.axlat.driver.report.plot;

import org.jspecify.annotations.NullMarked;
