package org.axlat.kernel.internal.algebra;

import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Source;

/** A source, some sites away. */
public record Place(Source source, int x, int y, int z) {
  public int along(Axis axis) {
    return axis == Axis.X ? x : axis == Axis.Y ? y : z;
  }

  public Place shifted(Axis axis, int by) {
    return new Place(
        source, x + axis.pick(by, 0, 0), y + axis.pick(0, by, 0), z + axis.pick(0, 0, by));
  }
}
