package org.axlat.verification.reference;

import java.util.List;
import java.util.stream.IntStream;
import org.axlat.kernel.Lattice;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;

/**
 * One way to carry the external flux, and what follows from A with it.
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

  /** B⁽⁴⁾. */
  public Vec siteMagnetic(Vec gauge) {
    return Stencils.fourPoint(magnetic(gauge));
  }

  /** Uᵢ = exp(−i dx (Aᵢ + Aᵢᵇᵍ)). */
  List<Complex> links(Vec gauge) {
    Vec angle = gauge.plus(background).times(-field.box().dx());
    return IntStream.range(0, 3).mapToObj(i -> Complex.phase(angle.get(i))).toList();
  }

  /** Qlattice: Q = ½ E⁽²⁾·(B⁽⁴⁾ before + B⁽⁴⁾ after). */
  public Scalar charge(Vec gaugeBefore, Vec electric, Vec gaugeAfter) {
    return Stencils.twoPoint(electric)
        .dot(siteMagnetic(gaugeBefore).plus(siteMagnetic(gaugeAfter)))
        .times(0.5);
  }

  /** K0def with the flux: K⁰ = ½ A⁽²⁾·(∇ᶜ × A⁽²⁾) + B_ext A_z⁽²⁾. */
  public Scalar chernSimonsDensity(Vec gauge) {
    Vec a2 = Stencils.twoPoint(gauge);
    Scalar external = field.meanDown(Box.X).meanDown(Box.Y);
    return a2.dot(Stencils.centredCurl(a2)).times(0.5).plus(external.times(a2.z()));
  }
}
