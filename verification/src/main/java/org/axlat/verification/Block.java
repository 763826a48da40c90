package org.axlat.verification;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.SiteValue;

/**
 * A part of a lattice, small enough for the heap, with a rim of one site. No identity reaches
 * further than that, so stencils that wrap around the block are right everywhere but on its rim.
 */
record Block(Lattice lattice, int x0, int y0, int z0, Box box) {
  /** Covers a lattice with blocks of at most length × width × width inner sites. */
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

  Scalar read(SiteSource source, SiteValue value) {
    int nx = lattice.nx();
    int length = box.nx() - 2;
    int from = Math.max(x0 - 1, 0);
    int to = Math.min(x0 + length + 1, nx);
    double[] values = new double[box.sites()];
    double[] part = new double[to - from];
    double[] one = new double[1];
    for (int start = 0; start < values.length; start += box.nx()) {
      long row = ((long) position(start, Box.Z) * lattice.ny() + position(start, Box.Y)) * nx;
      source.read(value, row + from, part, part.length);
      System.arraycopy(part, 0, values, start + from - x0 + 1, part.length);
      for (int rim : new int[] {start, start + length + 1}) {
        int x = position(rim, Box.X);
        if (x >= from && x < to) {
          values[rim] = part[x - from];
        } else {
          source.read(value, row + x, one, 1);
          values[rim] = one[0];
        }
      }
    }
    return new Scalar(box, values);
  }
}
