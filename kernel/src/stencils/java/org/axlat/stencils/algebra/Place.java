package org.axlat.stencils.algebra;

import org.axlat.kernel.internal.stencil.RowSlot;
import org.axlat.kernel.internal.stencil.Storage;

/** Where a value is stored, relative to the site that a stencil is at. */
public record Place(Storage storage, int x, int y, int z) {
  public static Place here(Storage storage) {
    return new Place(storage, 0, 0, 0);
  }

  Place shifted(Axis axis, int by) {
    if (storage instanceof RowSlot row) {
      // A row slot knows one row; only a table that is the same in all rows has neighbours.
      if (axis != Axis.X && row.isTable()) {
        return this;
      }
    }
    return new Place(
        storage, x + axis.pick(by, 0, 0), y + axis.pick(0, by, 0), z + axis.pick(0, 0, by));
  }
}
