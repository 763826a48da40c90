package org.axlat.kernel;

import java.util.Objects;
import java.util.OptionalInt;
import org.axlat.kernel.internal.sectors.Well;

/**
 * An axion field a(t, x) with any potential, coupled by g a Q.
 *
 * @param coupling g, of either sign or zero
 * @param cs2 c_s²
 * @param potential U, of {@code a}
 * @param scheme how the gauge field drifts
 * @param iterations the number of plain iterates of the paper's truncated implicit scheme; empty to
 *     solve to rounding
 */
public record AxionField(
    double coupling, double cs2, Potential potential, Scheme scheme, OptionalInt iterations)
    implements Ingredient {
  /** The two ways to take the ∇a × E term. Both keep Gauss's law. */
  public enum Scheme {
    /** The paper's midpoint rule, in flat space at order 2. It stores E in mid-drift. */
    IMPLICIT,
    /** Five exact stages with no solve. It stores E after the drift. */
    EXPLICIT
  }

  /** Refuses values out of range, and a formula with a mistake. */
  public AxionField {
    Require.finite("coupling", coupling);
    Require.positive("cs2", cs2);
    var _ = well(potential);
    Objects.requireNonNull(scheme, "scheme");
    iterations.ifPresent(n -> Require.that(n >= 1, "iterations", n, "1 or more"));
    if (iterations.isPresent() && scheme == Scheme.EXPLICIT) {
      throw new IllegalArgumentException(
          "iterations is given, but the explicit scheme has no solve to truncate");
    }
  }

  /** An axion with c_s² = 1, in the explicit scheme. */
  public AxionField(double coupling, Potential potential) {
    this(coupling, 1, potential, Scheme.EXPLICIT, OptionalInt.empty());
  }

  Well well() {
    return well(potential);
  }

  private static Well well(Potential potential) {
    return new Well("axion.potential", potential.formula(), "a", potential.constants());
  }

  boolean isImplicit() {
    return scheme == Scheme.IMPLICIT;
  }

  /** Returns the same as the released record, in the implicit scheme. */
  public static AxionField of(Axion axion) {
    Potential potential =
        axion.decayConstant().isPresent()
            ? Potential.cosine(axion.mass(), axion.decayConstant().getAsDouble())
            : Potential.quadratic(axion.mass());
    return new AxionField(axion.g(), axion.cs2(), potential, Scheme.IMPLICIT, axion.iterations());
  }
}
