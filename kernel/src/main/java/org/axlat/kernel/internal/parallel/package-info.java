/** Threads, ranks and exact sums. One process is the plain case of many ranks. */
@NullMarked
package org.axlat.kernel.internal.parallel;

import org.jspecify.annotations.NullMarked;
