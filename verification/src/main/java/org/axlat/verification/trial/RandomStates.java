package org.axlat.verification.trial;

import java.util.Random;
import java.util.random.RandomGenerator;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Linear;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.State;

/** Seeded states that are rough on the scale of one site. */
public final class RandomStates {
  private RandomStates() {}

  /** Java specifies this generator's algorithm, so every JDK checks the same fields. */
  public static RandomGenerator generator(String seed) {
    return new Random(seed.hashCode());
  }

  /** Independent values in every field. */
  public static State unconstrained(Case setting) {
    RandomGenerator random = generator(setting.name());
    Box box = setting.box();
    return State.of(box, setting.physics(), _ -> box.noise(random, 0.6));
  }

  public static State obeyingGauss(Case setting) {
    return ontoGauss(setting.equations(), unconstrained(setting));
  }

  /** Removes the net charge from π, then adds a gradient to E, which changes no B. */
  public static State ontoGauss(Equations equations, State state) {
    State s = state;
    if (equations.physics().higgs() != null) {
      Complex phi = s.phi();
      double turn = phi.conjugate().times(s.pi()).im().sum() / phi.norm2().sum();
      s = s.withHiggs(phi, s.pi().minus(new Complex(phi.im().times(-1), phi.re()).times(turn)));
    }
    // The second round removes what the first one's rounding left.
    for (int round = 0; round < 2; round++) {
      Scalar residual = equations.gaussLaw().residual(s);
      Scalar potential =
          Linear.solve(
              f -> Stencils.laplacian(f).times(-1), residual.plus(-residual.mean()), 1e-10);
      s = s.withElectric(s.electric().plus(Stencils.gradient(potential)));
    }
    return s;
  }
}
