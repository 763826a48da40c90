/** What the generated stencils stand on. The build adds them to this package. */
@NullMarked
package org.axlat.kernel.internal.stencil;

import org.jspecify.annotations.NullMarked;
