package org.axlat.kernel.internal.compiler;

import java.util.List;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;

/**
 * All that loops need to know of a lattice when they are compiled.
 *
 * @param stored the axes of the box that become x, y and z
 * @param dimensions how many of them, from the first, have more than one site
 */
public record Shape(List<Axis> stored, int dimensions) {
  public static Shape of(Box box) {
    return new Shape(box.storedAxes(), box.extendedAxes().size());
  }

  /** Returns what an axis of the box is called in memory. */
  public Axis direction(Axis axis) {
    return Axis.ALL.get(stored.indexOf(axis));
  }

  boolean extendsAlong(Axis axis) {
    return stored.indexOf(axis) < dimensions;
  }
}
