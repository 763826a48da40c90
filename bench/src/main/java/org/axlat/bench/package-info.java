/** The micro-benchmarks, and the comparison with C and with the memory's limit. Not an API. */
@NullMarked
package org.axlat.bench;

import org.jspecify.annotations.NullMarked;
