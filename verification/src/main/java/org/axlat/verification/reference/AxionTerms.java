package org.axlat.verification.reference;

import java.util.OptionalInt;
import org.axlat.kernel.Axion;
import org.axlat.kernel.AxionField.Scheme;

/**
 * The parameters of an axion field, coupled by g a Q.
 *
 * @param iterations the iterates of the paper's truncated scheme; empty to solve to rounding
 */
public record AxionTerms(
    double g, double cs2, Curve potential, Scheme scheme, OptionalInt iterations) {
  public AxionTerms(double g, double cs2, Curve potential, Scheme scheme) {
    this(g, cs2, potential, scheme, OptionalInt.empty());
  }

  /** g = 1/(4π²M). */
  public static double coupling(double scale) {
    return 1 / (Equations.FOUR_PI2 * scale);
  }

  static AxionTerms of(Axion axion) {
    Curve potential =
        axion.decayConstant().isEmpty()
            ? Curve.quadratic(axion.mass())
            : Curve.cosine(axion.mass(), axion.decayConstant().getAsDouble());
    return new AxionTerms(
        coupling(axion.scale()), axion.cs2(), potential, Scheme.IMPLICIT, axion.iterations());
  }

  public AxionTerms withCoupling(double value) {
    return new AxionTerms(value, cs2, potential, scheme, iterations);
  }

  public AxionTerms withPotential(Curve value) {
    return new AxionTerms(g, cs2, value, scheme, iterations);
  }

  public AxionTerms withScheme(Scheme value) {
    return new AxionTerms(g, cs2, potential, value, iterations);
  }

  public AxionTerms withIterations(int count) {
    return new AxionTerms(g, cs2, potential, scheme, OptionalInt.of(count));
  }
}
