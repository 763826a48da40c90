package org.axlat.kernel;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A potential as a formula, with {@code + - * / ^}, brackets, {@code pi} and {@code exp log sqrt
 * sin cos tanh cosh sinh abs}. It is checked when a field takes it, and names its variable.
 *
 * @param formula the text
 * @param constants the values of the other names in it
 */
public record Potential(String formula, Map<String, Double> constants) {
  /** Refuses constants that are not finite. */
  public Potential {
    Objects.requireNonNull(formula, "formula");
    constants = Collections.unmodifiableMap(new TreeMap<>(constants));
    constants.forEach(Require::finite);
  }

  /** A formula without constants. */
  public Potential(String formula) {
    this(formula, Map.of());
  }

  /** Returns V = m²|φ|² + λ|φ|⁴, with the bare lattice m². */
  public static Potential quartic(double m2, double lambda) {
    Require.notNegative("lambda", lambda);
    return new Potential("phi2 * (m2 + lambda * phi2)", Map.of("m2", m2, "lambda", lambda));
  }

  /** Returns U = ½ m_a² a². */
  public static Potential quadratic(double mass) {
    Require.notNegative("mass", mass);
    return new Potential("0.5 * mass^2 * a^2", Map.of("mass", mass));
  }

  /** Returns U = m_a² f² (1 − cos(a/f)), written so that a small a keeps its digits. */
  public static Potential cosine(double mass, double decayConstant) {
    Require.notNegative("mass", mass);
    Require.positive("decay_constant", decayConstant);
    return new Potential(
        "2 * (mass * f * sin(a / (2 * f)))^2", Map.of("mass", mass, "f", decayConstant));
  }
}
