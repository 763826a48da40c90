package org.axlat.kernel.internal.lattice;

/** Something with a value at each site. */
public sealed interface Source permits Slot, Profile {
  String name();
}
