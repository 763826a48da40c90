/** The equations of motion and the measurements, written to be read and not to be fast. */
@NullMarked
package org.axlat.verification.reference;

import org.jspecify.annotations.NullMarked;
