/**
 * Checks of the kernel's step on rough fields: against the reference, the action and its
 * symmetries.
 */
@NullMarked
package org.axlat.verification.step;

import org.jspecify.annotations.NullMarked;
