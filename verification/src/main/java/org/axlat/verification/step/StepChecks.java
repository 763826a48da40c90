package org.axlat.verification.step;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.trial.Trajectory.STEPS;

import java.util.List;
import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Passage;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Trajectory;

/** The kernel's step, and the Q and K that go with it, against the reference. */
public final class StepChecks {
  static final Claim STEP = exact("step", 256, "the kernel's steps are the reference's");
  static final Claim CHARGE = exact("step-q", 32, "Q is the sum over the stages of the last step");
  static final Claim CURRENT = exact("step-k", 32, "K is the sum over the stages of the last step");
  static final Claim THREADS = exact("threads", 0, "1 and 3 threads give the same bits");

  /** Large enough that each thread has an inside and a rim. */
  private static final Lattice LARGE = new Lattice(67, 41, 7, 0.9, 2);

  private StepChecks() {}

  public static List<Check> run(Trajectory path) {
    Case setting = path.setting();
    String name = setting.name();
    Passage last = setting.equations().passage(path.state(STEPS - 1));
    Trajectory.Moment end = path.at(STEPS);
    Sizes size = path.sizes();
    return List.of(
        STEP.on(name, fromReference(setting, path.state(0), end.state(), STEPS)),
        CHARGE.on(name, end.q().minus(last.charge()).largest(), size.electric() * size.magnetic()),
        CURRENT.on(name, end.k().minus(last.current()).largest(), size.gauge() * size.electric()));
  }

  /** Off Gauss's law, so that the measured residual has a value to be compared. */
  public static List<Check> inLargeBox(Kernel kernel, Physics physics) {
    int steps = 2;
    Case setting = new Case(LARGE, physics);
    State start = setting.equations().staggering().started(RandomStates.unconstrained(setting));
    State alone = kernel.evolve(setting, start, steps);
    try (Run run = kernel.start(setting.withThreads(3), start)) {
      Check atStart = MeasurementChecks.row(setting, start, start, run.observe());
      run.advance(steps);
      State shared = run.state();
      return List.of(
          STEP.on(setting.name(), fromReference(setting, start, shared, steps)),
          atStart,
          MeasurementChecks.row(setting, start, shared, run.observe()),
          THREADS.on(setting.name(), Sizes.distance(physics, shared, alone)));
    }
  }

  /** How far an end state lies from that of the reference, which finds the first H for itself. */
  static double fromReference(Case setting, State start, State end, int steps) {
    Equations equations = setting.equations();
    State expected = equations.staggering().started(start);
    for (int n = 0; n < steps; n++) {
      expected = equations.step(expected);
    }
    return Sizes.distance(setting.physics(), end, expected);
  }
}
