/**
 * Passes over the blocks, and the order and weights of kicks and drifts. It knows no sector by
 * name.
 */
@NullMarked
package org.axlat.kernel.internal.engine;

import org.jspecify.annotations.NullMarked;
