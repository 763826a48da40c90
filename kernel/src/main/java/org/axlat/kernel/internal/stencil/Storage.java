package org.axlat.kernel.internal.stencil;

/** Something that a stencil can load from and store to. */
public sealed interface Storage permits Slot, RowSlot {
  int ordinal();

  /** Returns its position among its kind. */
  default int index() {
    return ordinal();
  }
}
