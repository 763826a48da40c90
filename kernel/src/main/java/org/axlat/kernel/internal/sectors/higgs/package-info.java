/** The charged scalar. */
@NullMarked
package org.axlat.kernel.internal.sectors.higgs;

import org.jspecify.annotations.NullMarked;
