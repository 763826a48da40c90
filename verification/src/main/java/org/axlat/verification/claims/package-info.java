/** What is claimed, and by how much a case misses it. */
@NullMarked
package org.axlat.verification.claims;

import org.jspecify.annotations.NullMarked;
