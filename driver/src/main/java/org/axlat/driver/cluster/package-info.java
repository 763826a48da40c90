/**
 * One command on many ranks. Rank 0 runs it as one process would: it alone reads the arguments, the
 * clock and the files, and speaks. The other ranks repeat its calls of the kernel, and so decide
 * nothing.
 */
@NullMarked
package org.axlat.driver.cluster;

import org.jspecify.annotations.NullMarked;
