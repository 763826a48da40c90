package org.axlat.kernel.internal.algebra;

import org.axlat.kernel.internal.lattice.Axis;

/** A field with one component per axis. */
public interface Vec {
  Expr along(Axis i);
}
