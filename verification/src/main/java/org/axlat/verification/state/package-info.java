/** The identities at every site of one state of any size. */
@NullMarked
package org.axlat.verification.state;

import org.jspecify.annotations.NullMarked;
