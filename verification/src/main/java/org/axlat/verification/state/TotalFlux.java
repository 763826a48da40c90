package org.axlat.verification.state;

import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;

/** Adds up the flux through every plane of a lattice, block by block. */
final class TotalFlux {
  static final Claim CLAIM =
      Claim.exact("total-flux", 16, "flux 2 pi n_mag through xy planes, 0 through others");

  private final Lattice lattice;

  /** By axis and plane; the sum of B. */
  private final double[][] sums;

  /** What rounding took from each sum, as in Kahan's summation. */
  private final double[][] lost;

  private double terms;

  TotalFlux(Lattice lattice) {
    this.lattice = lattice;
    sums = perPlane(lattice);
    lost = perPlane(lattice);
  }

  private static double[][] perPlane(Lattice lattice) {
    return new double[][] {
      new double[lattice.nx()], new double[lattice.ny()], new double[lattice.nz()]
    };
  }

  void add(Block block, int[] innerSites, Vec b, double size) {
    terms = Math.max(terms, size);
    for (int axis = 0; axis < 3; axis++) {
      Scalar normal = b.get(axis);
      for (int site : innerSites) {
        int plane = block.position(site, axis);
        double term = normal.at(site) + lost[axis][plane];
        double sum = sums[axis][plane] + term;
        lost[axis][plane] = term - (sum - sums[axis][plane]);
        sums[axis][plane] = sum;
      }
    }
  }

  Check check(String caseName) {
    double worst = 0;
    String where = "";
    for (int axis = 0; axis < 3; axis++) {
      double plaquettes = (double) lattice.sites() / lattice.size(axis);
      double flux = axis == Box.Z ? 2 * Math.PI * lattice.fluxQuanta() : 0;
      for (int plane = 0; plane < lattice.size(axis); plane++) {
        double miss = sums[axis][plane] - flux / (lattice.dx() * lattice.dx());
        double residual = Claim.relative(miss, plaquettes * terms);
        if (!(residual <= worst) && !Double.isNaN(worst)) {
          worst = residual;
          where = "worst in plane " + "xyz".charAt(axis) + " = " + plane;
        }
      }
    }
    return new Check(CLAIM, caseName, worst, where);
  }
}
