package org.axlat.verification.step;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.trial.Trajectory.STEPS;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;
import org.axlat.verification.trial.Trajectory;

/** Each symmetry commutes with the kernel's step. */
public final class SymmetryChecks {
  static final Claim GAUGE =
      exact("gauge-covariance", 256, "phi -> exp(i beta) phi, A -> A + grad beta");
  static final Claim SHIFT =
      exact("axion-shift", 256, "a -> a + C changes nothing else if U' is constant");
  static final Claim REVERSAL = exact("time-reversal", 256, "the step retraces its path");
  static final Claim BACK = exact("step-back", 256, "steps backwards undo steps forwards");

  private SymmetryChecks() {}

  public static List<Check> run(Kernel kernel, Trajectory path) {
    Physics physics = path.setting().physics();
    List<Check> checks = new ArrayList<>();
    checks.add(gaugeCovariance(kernel, path));
    if (!physics.expands()) {
      checks.add(timeReversal(kernel, path));
    }
    if (!physics.isImplicit() && physics.waves() == null) {
      checks.add(stepBack(kernel, path));
    }
    return checks;
  }

  private static Check gaugeCovariance(Kernel kernel, Trajectory path) {
    Case setting = path.setting();
    State end = kernel.evolve(setting, inAnotherGauge(path.state(0)), STEPS);
    return GAUGE.on(
        setting.name(), Sizes.distance(setting.physics(), end, inAnotherGauge(path.state(STEPS))));
  }

  /** The same transformation for every state of a box. */
  static State inAnotherGauge(State s) {
    Scalar beta = s.axion().box().noise(RandomStates.generator("beta"), Math.PI);
    Complex phase = Complex.phase(beta);
    return s.withGauge(s.gauge().plus(Stencils.gradient(beta)))
        .withHiggs(s.phi().times(phase), s.pi().times(phase));
  }

  public static List<Check> ofTheShift(Kernel kernel) {
    List<Case> cases = new ArrayList<>();
    for (Lattice box : List.of(Cases.PLAIN, Cases.WITH_FLUX)) {
      for (Physics physics : List.of(Theories.AXION, Theories.HIGGS_AXION)) {
        cases.add(new Case(box, Theories.massless(physics)));
      }
      for (int order : new int[] {2, 4}) {
        cases.add(new Case(box, Theories.massless(Theories.EXPLICIT_AXION)).withOrder(order));
        cases.add(new Case(box, Theories.DE_SITTER_AXION).withOrder(order));
      }
    }
    return cases.stream().map(setting -> shift(kernel, setting)).toList();
  }

  private static Check shift(Kernel kernel, Case setting) {
    State start = RandomStates.obeyingGauss(setting);
    State shiftedFirst = kernel.evolve(setting, shifted(start), STEPS);
    State shiftedLast = shifted(kernel.evolve(setting, start, STEPS));
    return SHIFT.on(setting.name(), Sizes.distance(setting.physics(), shiftedFirst, shiftedLast));
  }

  private static State shifted(State s) {
    return s.with(Field.AXION, s.axion().plus(3.7));
  }

  /** Under t → −t the axion is odd. To allow any U, the sign goes to its coupling instead. */
  private static Check timeReversal(Kernel kernel, Trajectory path) {
    Case setting = path.setting();
    Case backwards = setting.withPhysics(Theories.withCouplingTimes(-1, setting.physics()));
    State end = kernel.evolve(backwards, reversed(path, STEPS, backwards), STEPS);
    return REVERSAL.on(
        setting.name(), Sizes.distance(setting.physics(), end, reversed(path, 0, backwards)));
  }

  private static State reversed(Trajectory path, int n, Case backwards) {
    State s = path.setting().equations().staggering().atOneTime(path.state(n));
    return backwards
        .equations()
        .staggering()
        .stored(
            s.withElectric(s.electric().times(-1))
                .withHiggs(s.phi(), s.pi().times(-1))
                .withAxion(s.axion(), s.axionDot().times(-1))
                .withWaves(s.h(), s.p().times(-1)));
  }

  private static Check stepBack(Kernel kernel, Trajectory path) {
    Case setting = path.setting();
    try (Run run = kernel.start(setting, path.state(0))) {
      run.advance(STEPS);
      for (int n = 0; n < STEPS; n++) {
        run.stepBack();
      }
      return BACK.on(setting.name(), Sizes.distance(setting.physics(), run.state(), path.state(0)));
    }
  }
}
