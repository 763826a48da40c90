/**
 * The kernel's workings. Nothing here or below is promised to users; it may change in any release.
 */
@NullMarked
package org.axlat.kernel.internal;

import org.jspecify.annotations.NullMarked;
