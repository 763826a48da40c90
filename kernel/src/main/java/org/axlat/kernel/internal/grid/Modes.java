package org.axlat.kernel.internal.grid;

import org.axlat.kernel.Lattice;

/**
 * The wave vectors of a transformed grid. Along an axis of n sites, index i stands for m = i
 * wavelengths up to n/2 and for m = i − n above, with k = 2π m/L.
 */
public final class Modes {
  private final double[][] latticeK2 = new double[3][];
  private final double[][] relativeK2 = new double[3][];
  private final double smallestK;

  Modes(Lattice lattice) {
    int longest = Math.max(lattice.nx(), Math.max(lattice.ny(), lattice.nz()));
    smallestK = 2 * Math.PI / (longest * lattice.dx());
    for (int axis = 0; axis < 3; axis++) {
      int n = lattice.size(axis);
      latticeK2[axis] = new double[n];
      relativeK2[axis] = new double[n];
      for (int i = 0; i < n; i++) {
        int m = Math.min(i, n - i);
        double onLattice = latticeMomentum(lattice, axis, m);
        double relative = (double) m * longest / n;
        latticeK2[axis][i] = onLattice * onLattice;
        relativeK2[axis][i] = relative * relative;
      }
    }
  }

  /** Returns k dx/2, the phase that m wavelengths along an axis gain over half a link. */
  public static double halfLinkPhase(Lattice lattice, int axis, int m) {
    return Math.PI * m / lattice.size(axis);
  }

  /** Returns (2/dx) sin(k dx/2) for m wavelengths along an axis. */
  public static double latticeMomentum(Lattice lattice, int axis, int m) {
    return 2 / lattice.dx() * StrictMath.sin(halfLinkPhase(lattice, axis, m));
  }

  /** Returns k_min: 2π over the longest side. */
  public double smallestK() {
    return smallestK;
  }

  /** Returns k_L², the eigenvalue of −Δ⁻Δ⁺. */
  public double latticeK2(int x, int y, int z) {
    return latticeK2[0][x] + (latticeK2[1][y] + latticeK2[2][z]);
  }

  /** Returns |k|/k_min. */
  public double radius(int x, int y, int z) {
    return Math.sqrt(relativeK2[0][x] + (relativeK2[1][y] + relativeK2[2][z]));
  }
}
