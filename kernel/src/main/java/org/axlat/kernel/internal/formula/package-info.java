/** Users' formulas: their parser, their derivatives, and their functions as vector arithmetic. */
@NullMarked
package org.axlat.kernel.internal.formula;

import org.jspecify.annotations.NullMarked;
