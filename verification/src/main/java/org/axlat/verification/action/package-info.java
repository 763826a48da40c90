/** The action and its derivatives, which use neither the reference's step nor its stencils. */
@NullMarked
package org.axlat.verification.action;

import org.jspecify.annotations.NullMarked;
