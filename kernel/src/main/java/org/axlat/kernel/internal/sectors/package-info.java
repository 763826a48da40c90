/** What sectors share. Each piece of physics stands once, in a package below this one. */
@NullMarked
package org.axlat.kernel.internal.sectors;

import org.jspecify.annotations.NullMarked;
