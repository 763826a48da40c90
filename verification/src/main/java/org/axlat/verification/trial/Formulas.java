package org.axlat.verification.trial;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.cosh;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sinh;
import static java.lang.StrictMath.tanh;

import java.util.Map;
import org.axlat.kernel.Potential;
import org.axlat.verification.reference.Curve;

/** Potentials as a user writes them, each beside the same function in Java. */
public final class Formulas {
  /** With {@link #MIXED_AXION}, it holds every operator and function that a formula can have. */
  static final Curve MIXED_HIGGS =
      new Curve(
          new Potential(
              "b * log(1 + phi2) + (2 + phi2)^1.5 / 4 - sqrt(1 + phi2) / pi", Map.of("b", 0.6)),
          x -> 0.6 * log(1 + x) + pow(2 + x, 1.5) / 4 - sqrt(1 + x) / PI,
          x -> 0.6 / (1 + x) + 0.375 * sqrt(2 + x) - 0.5 / (PI * sqrt(1 + x)));

  static final Curve MIXED_AXION =
      new Curve(
          new Potential(
              "cosh(a/3) - sinh(a/4) + exp(-a^2) * sin(a) + abs(a)**3 / 5 + tanh(a) / (2 + cos(a))",
              Map.of()),
          a ->
              cosh(a / 3)
                  - sinh(a / 4)
                  + exp(-a * a) * sin(a)
                  + pow(abs(a), 3) / 5
                  + tanh(a) / (2 + cos(a)),
          a ->
              sinh(a / 3) / 3
                  - cosh(a / 4) / 4
                  + exp(-a * a) * (cos(a) - 2 * a * sin(a))
                  + 0.6 * a * abs(a)
                  + 1 / (pow(cosh(a), 2) * (2 + cos(a)))
                  + tanh(a) * sin(a) / pow(2 + cos(a), 2));

  private Formulas() {}

  static Curve logarithm(double b) {
    return new Curve(
        new Potential("b * log(1 + phi2)", Map.of("b", b)), x -> b * log(1 + x), x -> b / (1 + x));
  }

  static Curve plateau(double f) {
    return new Curve(
        new Potential("f^2 * tanh(a/f)^2", Map.of("f", f)),
        a -> pow(f * tanh(a / f), 2),
        a -> 2 * f * tanh(a / f) / pow(cosh(a / f), 2));
  }

  public static Curve exponential(double height, double rate) {
    return new Curve(
        new Potential("height * exp(-rate * a)", Map.of("height", height, "rate", rate)),
        a -> height * exp(-rate * a),
        a -> -rate * height * exp(-rate * a));
  }

  public static Curve linear(double slope) {
    return new Curve(
        new Potential("slope * a", Map.of("slope", slope)), a -> slope * a, _ -> slope);
  }
}
