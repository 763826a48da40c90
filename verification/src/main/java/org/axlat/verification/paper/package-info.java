/** Checks of the paper's own statements: its Chern-Simons numbers, its survey and its misprints. */
@NullMarked
package org.axlat.verification.paper;

import org.jspecify.annotations.NullMarked;
