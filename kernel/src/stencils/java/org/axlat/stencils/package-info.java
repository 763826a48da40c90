/** The equations as short formulas. The build turns them into the kernel's Vector API loops. */
@NullMarked
package org.axlat.stencils;

import org.jspecify.annotations.NullMarked;
