package org.axlat.kernel;

import org.axlat.kernel.internal.lattice.Box;

/**
 * A periodic box. Sites are numbered with x fastest, then y, then z.
 *
 * @param nx sites along x, from 1 to {@link #MAX_SIZE}
 * @param ny sites along y
 * @param nz sites along z
 * @param dx the spacing
 * @param fluxQuanta n_mag: quanta of external magnetic flux along z
 */
public record Lattice(int nx, int ny, int nz, double dx, int fluxQuanta) {
  /** The most sites along one axis. */
  public static final int MAX_SIZE = 1 << 24;

  /** The most sites in all; it keeps every byte count within a long. */
  public static final long MAX_SITES = 1L << 48;

  /** Refuses sizes out of range and a spacing that is not positive. */
  public Lattice {
    for (int size : new int[] {nx, ny, nz}) {
      Require.that(size >= 1 && size <= MAX_SIZE, "size", size, "from 1 to " + MAX_SIZE);
    }
    double sites = (double) nx * ny * nz;
    Require.that(sites <= (double) MAX_SITES, "the number of sites", sites, "at most 2^48");
    Require.positive("dx", dx);
  }

  /** Returns a cube without external flux. */
  public static Lattice cube(int size, double dx) {
    return new Lattice(size, size, size, dx, 0);
  }

  /** Returns the number of sites along axis 0, 1 or 2. */
  public int size(int axis) {
    return switch (axis) {
      case 0 -> nx;
      case 1 -> ny;
      case 2 -> nz;
      default -> throw new IllegalArgumentException("axis is " + axis + ", but must be 0, 1 or 2");
    };
  }

  /** Returns the number of sites. */
  public long sites() {
    return (long) nx * ny * nz;
  }

  /** Returns Vol, the physical volume. */
  public double volume() {
    return box().volume();
  }

  /** Returns B_ext = 2π n_mag / (nx ny dx²). */
  public double externalField() {
    return box().externalField();
  }

  Box box() {
    return new Box(nx, ny, nz, dx, fluxQuanta);
  }
}
