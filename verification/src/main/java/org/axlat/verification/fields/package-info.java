/** Fields on Java arrays, with the paper's shifts, differences and averages. */
@NullMarked
package org.axlat.verification.fields;

import org.jspecify.annotations.NullMarked;
