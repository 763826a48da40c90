package org.axlat.kernel.internal.lattice;

import java.util.ArrayList;
import java.util.List;

/**
 * The periodic lattice. In memory its axes of size 1 come last, so that rows are long in any
 * dimension; that leaves the numbering of sites as it is.
 */
public record Box(int nx, int ny, int nz, double dx, int fluxQuanta) {
  public int size(Axis axis) {
    return axis == Axis.X ? nx : axis == Axis.Y ? ny : nz;
  }

  public long sites() {
    return (long) nx * ny * nz;
  }

  public double volume() {
    return (double) sites() * dx * dx * dx;
  }

  /** Returns B_ext. */
  public double externalField() {
    return 2 * Math.PI * fluxQuanta / ((double) nx * ny * dx * dx);
  }

  /** Returns the axes that have more than one site. */
  public List<Axis> extendedAxes() {
    List<Axis> axes = new ArrayList<>();
    for (Axis axis : Axis.ALL) {
      if (size(axis) > 1) {
        axes.add(axis);
      }
    }
    return axes;
  }

  /** Returns the axes along a row, from row to row, and from plane to plane. */
  public List<Axis> storedAxes() {
    List<Axis> axes = extendedAxes();
    for (Axis axis : Axis.ALL) {
      if (size(axis) == 1) {
        axes.add(axis);
      }
    }
    return axes;
  }
}
