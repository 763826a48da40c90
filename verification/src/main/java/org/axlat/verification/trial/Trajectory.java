package org.axlat.verification.trial;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Reading;
import org.axlat.kernel.ShellTable;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;

/**
 * All that the kernel says about a few steps from a random state that obeys Gauss's law.
 *
 * @param shells the spectra of the last step
 */
public record Trajectory(Case setting, List<Moment> moments, ShellTable shells) {
  public static final int STEPS = 8;

  /** The kernel's own fields at step n: B, B⁽⁴⁾ and K⁰ at n; E⁽²⁾, Q and Kⁱ at n − ½. */
  public record Moment(
      State state, Vec b, Vec b4, Vec e2, Scalar q, Scalar k0, Vec k, Reading row) {}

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
                run.vector("B"),
                run.vector("B4"),
                run.vector("E2"),
                run.get("Q"),
                run.get("K_0"),
                run.vector("K"),
                run.observe()));
      }
      return new Trajectory(setting, moments, run.shells());
    }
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
