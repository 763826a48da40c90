/** Storage: the box, its cut into ranks and blocks, folded rows, and ghosts of any depth. */
@NullMarked
package org.axlat.kernel.internal.lattice;

import org.jspecify.annotations.NullMarked;
