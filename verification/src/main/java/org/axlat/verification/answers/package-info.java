/** Checks against exact solutions, and of the order at which the step approaches them. */
@NullMarked
package org.axlat.verification.answers;

import org.jspecify.annotations.NullMarked;
