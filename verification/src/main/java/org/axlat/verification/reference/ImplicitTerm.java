package org.axlat.verification.reference;

import static org.axlat.verification.fields.Stencils.gradientCross;
import static org.axlat.verification.fields.Stencils.toLinks;

import org.axlat.verification.fields.Linear;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;

/**
 * K E = (dt e² g/2) ⟨W[a, E]⟩, which is antisymmetric.
 *
 * @param factor dt e² g/2
 */
public record ImplicitTerm(double factor, Scalar axion) {
  public Vec of(Vec electric) {
    return toLinks(gradientCross(axion, electric)).times(factor);
  }

  /** ElecFldEOM: solves E = R + K E. */
  Vec solve(Vec known) {
    // (1 − K)(1 + K) = 1 − K² is symmetric and positive for any ‖K‖.
    Vec y = Linear.solve(v -> v.minus(of(of(v))), known, 1e-17);
    return y.plus(of(y));
  }

  /** The paper's iterates E|ₘ = R + K E|ₘ₋₁, from the first up to the last. */
  Vec iterate(Vec known, Vec first, int last) {
    Vec iterate = first;
    for (int m = 2; m <= last; m++) {
      iterate = known.plus(of(iterate));
    }
    return iterate;
  }

  /** Solves (1 + K) E = given. */
  Vec undo(Vec given) {
    return new ImplicitTerm(-factor, axion).solve(given);
  }
}
