/** What the benchmarks time and how, shared by {@code axlat bench} and the bench module. */
@NullMarked
package org.axlat.verification.speed;

import org.jspecify.annotations.NullMarked;
