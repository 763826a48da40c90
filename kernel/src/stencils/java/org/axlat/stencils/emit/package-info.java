/** From formulas to Java source. */
@NullMarked
package org.axlat.stencils.emit;

import org.jspecify.annotations.NullMarked;
