package org.axlat.verification.reference;

import static org.axlat.verification.fields.Stencils.backwardDivergence;
import static org.axlat.verification.fields.Stencils.slopeTimes;

import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;

/**
 * Gauss's law, which knows no potential and no scale factor.
 *
 * @param lag dt in the implicit scheme, whose E is from the middle of the last drift; else 0
 */
public record GaussLaw(double e2, double g, double lag, Flux flux) {
  /** Its left side minus its right. */
  public Scalar residual(State s) {
    return backwardDivergence(s.electric()).minus(higgsCharge(s)).minus(axionCharge(s));
  }

  /** 2e² Im(φ*π). */
  private Scalar higgsCharge(State s) {
    return s.phi().conjugate().times(s.pi()).im().times(2 * e2);
  }

  /** −(e² g/2) Σᵢ Σ± (Δ±ᵢa) Bᵢ⁽⁴⁾±ᵢ. */
  public Scalar axionCharge(State s) {
    if (g == 0) {
      return s.axion().times(0);
    }
    Vec b4 = magnetic(s);
    return Vec.sum(i -> slopeTimes(s.axion(), i, b4.get(i))).times(-e2 * g);
  }

  /** What the series divides the residual by. */
  double largestTerm(State s) {
    double charge =
        Math.max(
            s.phi().re().times(s.pi().im()).largest(), s.phi().im().times(s.pi().re()).largest());
    Vec b4 = magnetic(s);
    Vec above = Vec.of(i -> s.axion().forward(i).times(b4.get(i).up(i)));
    Vec below = Vec.of(i -> s.axion().backward(i).times(b4.get(i).down(i)));
    double axion = e2 * Math.abs(g) / 2 * Math.max(above.largest(), below.largest());
    return Math.max(
        s.electric().largest() / s.axion().box().dx(), Math.max(2 * e2 * charge, axion));
  }

  /** B⁽⁴⁾ at the time of E: in the implicit scheme, the mean of steps n − 1 and n. */
  private Vec magnetic(State s) {
    return flux.siteMagnetic(s.gauge().minus(s.electric().times(lag / 2)));
  }
}
