/** Where fields lie in memory, and how stencils sweep over them. It knows no physics. */
@NullMarked
package org.axlat.kernel.internal.blocks;

import org.jspecify.annotations.NullMarked;
