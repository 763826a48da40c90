package org.axlat.kernel.internal.lattice;

/** A rectangle of whole rows: what a rank or a block owns. */
public record Patch(int firstY, int firstZ, int height, int depth) {
  public boolean holds(int y, int z) {
    return y >= firstY && y < firstY + height && z >= firstZ && z < firstZ + depth;
  }
}
