package org.axlat.kernel.internal.lattice;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** Copies of some slots of a grid. */
public final class Backup implements AutoCloseable {
  private final Grid grid;
  private final Map<Slot, Grid.Loan> copies = new LinkedHashMap<>();

  public Backup(Grid grid, Collection<Slot> slots) {
    this.grid = grid;
    try {
      slots.forEach(slot -> copies.put(slot, grid.borrow(Halo.NONE)));
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
    copies.forEach((slot, copy) -> grid.forEachRow(row -> row.write(copy.slot(), row.read(slot))));
  }

  /** Puts those slots back, and sets all others to zero. */
  public void restore() {
    grid.clear();
    copies.forEach((slot, copy) -> grid.forEachRow(row -> row.write(slot, row.read(copy.slot()))));
  }

  @Override
  public void close() {
    copies.values().forEach(Grid.Loan::close);
  }
}
