package org.axlat.kernel.internal.lattice;

/** The depth of an array's ghosts: vectors at the ends of a row, rows, and planes. */
public record Halo(int x, int y, int z) {
  public static final Halo NONE = new Halo(0, 0, 0);

  public Halo union(Halo other) {
    return new Halo(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
  }

  /** Returns whether it has rows of other blocks. */
  public boolean crossesRows() {
    return y > 0 || z > 0;
  }
}
