/** Starting states, made from what the sectors declare. */
@NullMarked
package org.axlat.kernel.internal.starts;

import org.jspecify.annotations.NullMarked;
