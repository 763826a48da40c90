package org.axlat.verification.trial;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Measurement;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;

/** All that the kernel says about a few steps from a random state that obeys Gauss's law. */
public record Trajectory(Case setting, List<Moment> moments) {
  public static final int STEPS = 8;

  /** The kernel's own fields at step n: B, B⁽⁴⁾ and K⁰ at n, E⁽²⁾ and Q at n − ½. */
  public record Moment(
      State state, Vec b, Vec b4, Vec e2, Scalar q, Scalar k0, Measurement measured) {}

  public static Trajectory of(Kernel kernel, Case setting) {
    List<Moment> moments = new ArrayList<>();
    try (Run run = kernel.start(setting, RandomStates.obeyingGauss(setting))) {
      for (int n = 0; n <= STEPS; n++) {
        if (n > 0) {
          run.advance(1);
        }
        moments.add(
            new Moment(
                run.state(),
                run.get(Derived.B_X, Derived.B_Y, Derived.B_Z),
                run.get(Derived.B4_X, Derived.B4_Y, Derived.B4_Z),
                run.get(Derived.E2_X, Derived.E2_Y, Derived.E2_Z),
                run.get(Derived.Q),
                run.get(Derived.K_0),
                run.measure()));
      }
    }
    return new Trajectory(setting, moments);
  }

  public Moment at(int n) {
    return moments.get(n);
  }

  public State state(int n) {
    return at(n).state();
  }

  public List<State> states() {
    return moments.stream().map(Moment::state).toList();
  }

  /** E⁽⁴⁾(n) = (E⁽²⁾(n − ½) + E⁽²⁾(n + ½))/2. */
  public Vec e4(int n) {
    return at(n).e2().plus(at(n + 1).e2()).times(0.5);
  }

  public Sizes sizes() {
    return Sizes.of(setting.equations(), state(STEPS));
  }
}
