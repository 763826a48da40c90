package org.axlat.verification.state;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Lattice;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;

/**
 * A part of a lattice, small enough for the heap, with a rim of one site. No identity reaches
 * further than that, so stencils that wrap around the block are right everywhere but on its rim.
 */
record Block(Lattice lattice, int x0, int y0, int z0, Box box) {
  /** Few enough that the arrays of a block die young, in the program's small heap. */
  private static final int MOST_SITES = 2048;

  private static final int MOST_WIDTH = 10;

  /** Bounds the whole rows that a line of blocks along x touches. */
  private static final double SITES_IN_ROWS = 1 << 17;

  static List<Block> cover(Lattice lattice) {
    int width = Math.clamp((int) Math.sqrt(SITES_IN_ROWS / lattice.nx()) - 2, 1, MOST_WIDTH);
    return cover(lattice, MOST_SITES / ((width + 2) * (width + 2)), width);
  }

  /** Covers a lattice with blocks of at most length × width × width inner sites, x fastest. */
  static List<Block> cover(Lattice lattice, int length, int width) {
    List<Block> blocks = new ArrayList<>();
    for (int z = 0; z < lattice.nz(); z += width) {
      for (int y = 0; y < lattice.ny(); y += width) {
        for (int x = 0; x < lattice.nx(); x += length) {
          Box box =
              Box.space(
                  Math.min(length, lattice.nx() - x) + 2,
                  Math.min(width, lattice.ny() - y) + 2,
                  Math.min(width, lattice.nz() - z) + 2,
                  lattice.dx());
          blocks.add(new Block(lattice, x, y, z, box));
        }
      }
    }
    return blocks;
  }

  /** Where a site of the block lies in the lattice. */
  int position(int site, int axis) {
    int origin = axis == Box.X ? x0 : axis == Box.Y ? y0 : z0;
    return Math.floorMod(origin + box.coordinate(site, axis) - 1, lattice.size(axis));
  }

  int[] innerSites() {
    int[] sites = new int[(box.nx() - 2) * (box.ny() - 2) * (box.nz() - 2)];
    int count = 0;
    for (int z = 1; z < box.nz() - 1; z++) {
      for (int y = 1; y < box.ny() - 1; y++) {
        for (int x = 1; x < box.nx() - 1; x++) {
          sites[count++] = (z * box.ny() + y) * box.nx() + x;
        }
      }
    }
    return sites;
  }

  Scalar read(Rows rows, String name) {
    int last = box.nx() - 1;
    double[] values = new double[box.sites()];
    for (int start = 0; start < values.length; start += box.nx()) {
      long number = (long) position(start, Box.Z) * lattice.ny() + position(start, Box.Y);
      // Along an axis shorter than the block, rows recur, and are kept once.
      int y = box.coordinate(start, Box.Y) % lattice.ny();
      int z = box.coordinate(start, Box.Z) % lattice.nz();
      double[] row = rows.get(name, z * box.ny() + y, number);
      values[start] = row[position(0, Box.X)];
      System.arraycopy(row, x0, values, start + 1, last - 1);
      values[start + last] = row[position(last, Box.X)];
    }
    return new Scalar(box, values);
  }
}
