package org.axlat.verification.step;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.trial.Trajectory.STEPS;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.axlat.kernel.Axion;
import org.axlat.kernel.Field;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Trajectory;

/** Each symmetry commutes with the kernel's step. */
public final class SymmetryChecks {
  static final Claim GAUGE =
      exact("gauge-covariance", 256, "phi -> exp(i beta) phi, A -> A + grad beta");
  static final Claim SHIFT = exact("axion-shift", 256, "a -> a + C changes nothing else if U = 0");
  static final Claim REVERSAL = exact("time-reversal", 256, "the step retraces its path");

  private SymmetryChecks() {}

  public static List<Check> run(Kernel kernel, Trajectory path) {
    List<Check> checks = new ArrayList<>();
    checks.add(gaugeCovariance(kernel, path));
    if (path.setting().model().coupling() instanceof Axion axion) {
      Axion free =
          new Axion(axion.scale(), axion.cs2(), 0, OptionalDouble.empty(), axion.iterations());
      checks.add(shift(kernel, path.setting().withCoupling(free), path.state(0)));
    }
    checks.add(timeReversal(kernel, path));
    return checks;
  }

  private static Check gaugeCovariance(Kernel kernel, Trajectory path) {
    Case setting = path.setting();
    Scalar beta = setting.box().noise(RandomStates.generator("beta"), Math.PI);
    State end = kernel.evolve(setting, transformed(path.state(0), beta), STEPS);
    return GAUGE.on(
        setting.name(), Sizes.distance(setting.model(), end, transformed(path.state(STEPS), beta)));
  }

  private static State transformed(State s, Scalar beta) {
    Complex phase = Complex.phase(beta);
    return s.withGauge(s.gauge().plus(Stencils.gradient(beta)))
        .withHiggs(s.phi().times(phase), s.pi().times(phase));
  }

  private static Check shift(Kernel kernel, Case setting, State start) {
    State shiftedFirst = kernel.evolve(setting, shifted(start), STEPS);
    State shiftedLast = shifted(kernel.evolve(setting, start, STEPS));
    return SHIFT.on(setting.name(), Sizes.distance(setting.model(), shiftedFirst, shiftedLast));
  }

  private static State shifted(State s) {
    return s.with(Field.AXION, s.axion().plus(3.7));
  }

  private static Check timeReversal(Kernel kernel, Trajectory path) {
    Case setting = path.setting();
    State back = kernel.evolve(setting, reversed(path, STEPS - 1), STEPS - 1);
    return REVERSAL.on(setting.name(), Sizes.distance(setting.model(), back, reversed(path, 0)));
  }

  /** Under t → −t the half step behind is the one that lay ahead. E, π and a are odd. */
  private static State reversed(Trajectory path, int n) {
    State now = path.state(n);
    State next = path.state(n + 1);
    return now.withElectric(next.electric().times(-1))
        .withHiggs(now.phi(), next.pi().times(-1))
        .with(Field.AXION, next.axion().times(-1));
  }
}
