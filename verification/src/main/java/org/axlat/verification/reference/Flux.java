package org.axlat.verification.reference;

import org.axlat.kernel.Lattice;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;

/**
 * One way to carry the external flux.
 *
 * @param field what B_z has beyond the periodic curl of A
 * @param background what the link phases have beyond A
 */
public record Flux(Scalar field, Vec background) {
  /** Our variables: a uniform B_ext, and Aᵇᵍ in the links. */
  public static Flux uniform(Lattice lattice) {
    Box box = Box.of(lattice);
    double perSite = lattice.externalField() * lattice.dx();
    Scalar alongX =
        box.field(
            n ->
                box.coordinate(n, Box.X) == box.nx() - 1
                    ? -perSite * box.nx() * box.coordinate(n, Box.Y)
                    : 0);
    Scalar alongY = box.field(n -> perSite * box.coordinate(n, Box.X));
    return new Flux(box.uniform(lattice.externalField()), new Vec(alongX, alongY, box.uniform(0)));
  }

  /** The paper's variables: A holds the background, and one column of plaquettes is twisted. */
  public static Flux twisted(Lattice lattice) {
    Box box = Box.of(lattice);
    double twist = 2 * Math.PI * lattice.fluxQuanta() / (lattice.dx() * lattice.dx());
    int plane = box.stride(Box.Z);
    return new Flux(
        box.field(n -> n % plane == plane - 1 ? twist : 0), Vec.of(_ -> box.uniform(0)));
  }

  /** B = Δ⁺ × A, and the flux. */
  public Vec magnetic(Vec gauge) {
    return Stencils.forwardCurl(gauge).plusAlongZ(field);
  }
}
