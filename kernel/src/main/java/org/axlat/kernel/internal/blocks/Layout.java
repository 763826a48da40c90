package org.axlat.kernel.internal.blocks;

import static org.axlat.kernel.internal.stencil.Simd.LANES;
import static org.axlat.kernel.internal.stencil.Simd.VECTOR_BYTES;

import org.axlat.kernel.Lattice;

/**
 * How a lattice is cut into one block per thread, and how a block lies in memory.
 *
 * <p>A block holds whole rows along x, with one layer of ghost rows around it. A row of m vectors
 * is folded: lane l of vector j holds site j + l m. The neighbours along x of a vector are then the
 * vectors beside it, so every load is aligned. Lanes past the end of the row repeat its start, and
 * there is a ghost vector at either end.
 *
 * @param blocksY the blocks along y
 * @param blocksZ the blocks along z
 * @param tileRows how many rows a sweep takes from a plane before it moves to the next plane
 */
public record Layout(Lattice lattice, int blocksY, int blocksZ, int tileRows) {
  /** A sweep comes back to about this many rows per row of its tile. */
  private static final int LIVE_ROWS = 22;

  /** What a tile keeps in cache. Half as much is slower: the prefetchers want long runs. */
  private static final int TILE_BYTES = 768 << 10;

  /** The cache lines after which a large second-level cache reuses a set. */
  private static final int CACHE_PERIOD = 1024;

  /** The lines by which fields are staggered, 64 + 6, to spread over the sets of both levels. */
  private static final int SLOT_STAGGER = 70;

  /** Takes at most that many blocks, in the shape that gives the slowest thread the least work. */
  public static Layout of(Lattice lattice, int threads) {
    int bestY = 1;
    int bestZ = 1;
    for (int y = 1; y <= Math.min(threads, lattice.ny()); y++) {
      int z = Math.min(threads / y, lattice.nz());
      if (work(lattice, y, z) < work(lattice, bestY, bestZ)) {
        bestY = y;
        bestZ = z;
      }
    }
    long rowBytes = (Math.ceilDiv(lattice.nx(), LANES) + 2L) * VECTOR_BYTES;
    return new Layout(
        lattice, bestY, bestZ, (int) Math.max(4, TILE_BYTES / (LIVE_ROWS * rowBytes)));
  }

  /** The ghosts and seeds of a side cost about as much as a layer of rows. */
  private static long work(Lattice lattice, int blocksY, int blocksZ) {
    return (Math.ceilDiv(lattice.ny(), blocksY) + 1L) * (Math.ceilDiv(lattice.nz(), blocksZ) + 1L);
  }

  public int blocks() {
    return blocksY * blocksZ;
  }

  /** Returns the vectors in a row, without its ghosts. */
  public int vectors() {
    return Math.ceilDiv(lattice.nx(), LANES);
  }

  int height() {
    return Math.ceilDiv(lattice.ny(), blocksY);
  }

  int depth() {
    return Math.ceilDiv(lattice.nz(), blocksZ);
  }

  long rowStride() {
    return (vectors() + 2L) * VECTOR_BYTES;
  }

  long planeStride() {
    return (height() + 2L) * rowStride();
  }

  long slotStride() {
    long lines = (depth() + 2L) * planeStride() / VECTOR_BYTES;
    long padding = lines < CACHE_PERIOD ? 0 : Math.floorMod(SLOT_STAGGER - lines, CACHE_PERIOD);
    return (lines + padding) * VECTOR_BYTES;
  }

  /** Returns the bytes from the start of a row to a site. */
  long offsetInRow(int x) {
    return (long) (x % vectors()) * VECTOR_BYTES + (long) (x / vectors()) * Double.BYTES;
  }

  /** Returns the site in a lane of a vector, which may be a ghost. */
  int siteAt(int vector, int lane) {
    return Math.floorMod(vector + lane * vectors(), lattice.nx());
  }

  /** Returns the number of the block that holds a row. */
  int blockOf(int y, int z) {
    return partOf(y, lattice.ny(), blocksY) + blocksY * partOf(z, lattice.nz(), blocksZ);
  }

  /** Returns where a part begins when a length is cut into nearly equal parts. */
  static int startOf(int part, int length, int parts) {
    return (int) ((long) part * length / parts);
  }

  private static int partOf(int position, int length, int parts) {
    return (int) (((position + 1L) * parts - 1) / length);
  }

  /** Returns the off-heap bytes of a grid with that many slots. */
  public long bytes(int slots) {
    return blocks() * (slots * slotStride() + Workspace.bytes(this));
  }
}
