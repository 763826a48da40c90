/** The axion field, and the paper's implicit scheme for it. */
@NullMarked
package org.axlat.kernel.internal.sectors.axion;

import org.jspecify.annotations.NullMarked;
