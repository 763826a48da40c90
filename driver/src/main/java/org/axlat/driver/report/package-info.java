/** The self-contained HTML page of a run or an ensemble. */
@NullMarked
package org.axlat.driver.report;

import org.jspecify.annotations.NullMarked;
