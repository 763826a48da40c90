package org.axlat.verification.step;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.trial.Trajectory.STEPS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Model;
import org.axlat.verification.action.Action;
import org.axlat.verification.action.Action.Along;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Observables;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Trajectory;

/** The kernel's step against the reference, and its trajectories against the action. */
public final class StepChecks {
  public static final Claim STEP = exact("step", 256, "the kernel's steps are the reference's");
  static final Claim THREADS = exact("threads", 0, "1 and 3 threads give the same bits");
  static final Claim OBSERVABLES = exact("observables", 64, "a series row is the reference's");
  static final Claim ALONG_A = exact("action-a", 16, "the action is stationary along A");
  static final Claim ALONG_A0 = exact("action-a0", 16, "the action is stationary along A0");
  static final Claim ALONG_PHI = exact("action-phi", 16, "the action is stationary along phi");
  static final Claim ALONG_AXION =
      exact("action-axion", 16, "the action is stationary along a, or alpha(t)");

  /** Large enough for several tiles and slabs. */
  private static final Lattice LARGE = new Lattice(67, 41, 7, 0.9, 2);

  private StepChecks() {}

  public static List<Check> run(Trajectory path) {
    Case setting = path.setting();
    Model model = setting.model();
    List<Check> checks = new ArrayList<>();
    checks.add(
        STEP.on(setting.name(), fromReference(setting, path.state(0), path.state(STEPS), STEPS)));
    checks.add(observables(setting, path.state(0), path.state(STEPS), path.at(STEPS).measured()));
    checks.add(stationary(ALONG_A, path, Along.A));
    checks.add(stationary(ALONG_A0, path, Along.A0));
    if (model.hasHiggs()) {
      checks.add(stationary(ALONG_PHI, path, Along.PHI));
    }
    if (model.hasAxion()
        || (model.coupling() instanceof ChemicalPotential chemical && !chemical.fixed())) {
      checks.add(stationary(ALONG_AXION, path, Along.AXION));
    }
    return checks;
  }

  /** Off Gauss's law, so that the measured residual has a value to be compared. */
  public static List<Check> inLargeBox(Kernel kernel, Model model) {
    int steps = 2;
    Case setting = new Case(LARGE, model);
    State start = RandomStates.unconstrained(setting);
    State alone = kernel.evolve(setting, start, steps);
    try (Run run = kernel.start(setting.withThreads(3), start)) {
      Check atStart = observables(setting, start, start, run.measure());
      run.advance(steps);
      State shared = run.state();
      return List.of(
          STEP.on(setting.name(), fromReference(setting, start, shared, steps)),
          atStart,
          observables(setting, start, shared, run.measure()),
          THREADS.on(setting.name(), Sizes.distance(model, shared, alone)));
    }
  }

  /** How far an end state lies from that of the reference. */
  static double fromReference(Case setting, State start, State end, int steps) {
    Equations equations = setting.equations();
    State expected = start;
    for (int n = 0; n < steps; n++) {
      expected = equations.step(expected);
    }
    return Sizes.distance(setting.model(), end, expected);
  }

  /** The kernel's measurement of a state that it reached from start. */
  private static Check observables(Case setting, State start, State state, Measurement measured) {
    String name = setting.name() + ", step " + measured.step();
    return Observables.of(setting.equations(), start, state).entrySet().stream()
        .map(
            entry -> {
              double miss = measured.get(entry.getKey()) - entry.getValue().value();
              double residual = Claim.relative(miss, entry.getValue().terms());
              return new Check(OBSERVABLES, name, residual, entry.getKey().column());
            })
        .max(Comparator.comparingDouble(Check::residual))
        .orElseThrow();
  }

  private static Check stationary(Claim claim, Trajectory path, Along along) {
    Case setting = path.setting();
    return claim.on(setting.name(), new Action(setting, path.states(), along).derivative());
  }
}
