package org.axlat.driver.config;

import org.axlat.kernel.Lattice;

/** One field at one site, as a column of the series. */
public record Probe(String field, int x, int y, int z) {
  public String column() {
    return field + "_at_" + x + "_" + y + "_" + z;
  }

  /** Returns the number of its site, which is its row in a state. */
  public long site(Lattice lattice) {
    return x + lattice.nx() * (y + (long) lattice.ny() * z);
  }
}
