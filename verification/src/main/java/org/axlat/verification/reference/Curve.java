package org.axlat.verification.reference;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.Potential;

/**
 * A potential, stated twice: as the kernel gets it, and in plain Java with its derivative taken by
 * hand. The reference never reads the formula.
 */
public record Curve(Potential stated, DoubleUnaryOperator value, DoubleUnaryOperator slope) {
  /** V = m²|φ|² + λ|φ|⁴, of |φ|². */
  public static Curve quartic(double m2, double lambda) {
    return new Curve(
        Potential.quartic(m2, lambda), x -> (m2 + lambda * x) * x, x -> m2 + 2 * lambda * x);
  }

  /** U = ½ m_a² a². */
  public static Curve quadratic(double mass) {
    double m2 = mass * mass;
    return new Curve(Potential.quadratic(mass), a -> m2 * a * a / 2, a -> m2 * a);
  }

  /** U = m_a² f² (1 − cos(a/f)). */
  public static Curve cosine(double mass, double f) {
    double m2 = mass * mass;
    return new Curve(
        Potential.cosine(mass, f), a -> m2 * f * f * (1 - cos(a / f)), a -> m2 * f * sin(a / f));
  }
}
