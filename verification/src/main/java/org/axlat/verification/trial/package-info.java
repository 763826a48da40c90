/** The cases, and the one way in which the checks reach the kernel. */
@NullMarked
package org.axlat.verification.trial;

import org.jspecify.annotations.NullMarked;
