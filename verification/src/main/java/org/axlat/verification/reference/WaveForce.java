package org.axlat.verification.reference;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Tensor;
import org.axlat.verification.fields.Vec;

/** What drives the gravitational waves. */
final class WaveForce {
  private WaveForce() {}

  /** Σᵢ Δ⁻ᵢΔ⁺ᵢh + (2/M_P²) T, of fields at one time. */
  static Tensor on(Equations equations, State s) {
    double planckMass = Objects.requireNonNull(equations.physics().waves()).planckMass();
    return s.h()
        .map(Stencils::laplacian)
        .plus(stress(equations, s).times(2 / (planckMass * planckMass)));
  }

  /** The traceless part of 𝒟ᵢa 𝒟ⱼa + 2 Re(𝒟ᵢφ* 𝒟ⱼφ) − (ẼᵢẼⱼ + B̃ᵢB̃ⱼ)/(e²s²). */
  private static Tensor stress(Equations equations, State s) {
    Vec magnetic = equations.flux().magnetic(s.gauge());
    Vec e = Vec.of(i -> cubicDown(s.electric().get(i), i));
    Vec b = Vec.cyclic((i, j, k) -> cubicDown(cubicDown(magnetic.get(i), j), k));

    Box box = s.axion().box();
    Complex one = new Complex(box.uniform(1), box.uniform(0));
    Vec axion = Vec.of(i -> derivative(one.times(s.axion()), one, i).re());
    List<Complex> links = equations.flux().links(s.gauge());
    List<Complex> phi =
        IntStream.range(0, 3).mapToObj(i -> derivative(s.phi(), links.get(i), i)).toList();

    double scaleFactor = equations.physics().universe().scaleFactor(s.clock());
    double gauge = 1 / (equations.physics().e2() * scaleFactor * scaleFactor);
    return Tensor.tracelessPart(
        (i, j) ->
            axion
                .get(i)
                .times(axion.get(j))
                .plus(phi.get(i).conjugate().times(phi.get(j)).re().times(2))
                .minus(e.get(i).times(e.get(j)).plus(b.get(i).times(b.get(j))).times(gauge)));
  }

  /** Cᵢf = [9(f + f₋ᵢ) − f₊ᵢ − f₋₂ᵢ]/16. */
  private static Scalar cubicDown(Scalar f, int i) {
    return f.plus(f.down(i)).times(9).minus(f.up(i)).minus(f.down(i).down(i)).times(1.0 / 16);
  }

  /** 𝒟ᵢf = [10(S − S⁻¹) − (S² − S⁻²)] f/(16 dx), where S f = Uᵢ f₊ᵢ. */
  private static Complex derivative(Complex f, Complex link, int i) {
    UnaryOperator<Complex> fromAbove = g -> link.times(g.up(i));
    UnaryOperator<Complex> fromBelow = g -> link.conjugate().times(g).down(i);
    Complex above = fromAbove.apply(f);
    Complex below = fromBelow.apply(f);
    Complex far = fromAbove.apply(above).minus(fromBelow.apply(below));
    return above.minus(below).times(10).minus(far).times(1 / (16 * f.re().box().dx()));
  }
}
