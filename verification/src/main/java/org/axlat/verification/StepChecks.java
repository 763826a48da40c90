package org.axlat.verification;

import static org.axlat.verification.Claim.exact;
import static org.axlat.verification.Trajectory.STEPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Observable;
import org.axlat.verification.Action.Along;

/** The kernel's step against the reference, and its trajectories against the action. */
final class StepChecks {
  static final Claim STEP = exact("step", 256, "the kernel's steps are the reference's");
  static final Claim THREADS = exact("threads", 0, "1 and 3 threads give the same bits");
  static final Claim OBSERVABLES =
      exact("observables", 64, "energies, n_cs and means are the reference's");
  static final Claim ALONG_A = exact("action-a", 16, "the action is stationary along A");
  static final Claim ALONG_A0 = exact("action-a0", 16, "the action is stationary along A0");
  static final Claim ALONG_PHI = exact("action-phi", 16, "the action is stationary along phi");
  static final Claim ALONG_AXION =
      exact("action-axion", 16, "the action is stationary along a, or alpha(t)");

  /** Large enough for several tiles and slabs. */
  private static final Lattice LARGE = new Lattice(67, 41, 7, 0.9, 2);

  private StepChecks() {}

  static List<Check> run(Trajectory path) {
    Case setting = path.setting();
    Model model = setting.model();
    List<Check> checks = new ArrayList<>();
    checks.add(
        STEP.on(setting.name(), fromReference(setting, path.state(0), path.state(STEPS), STEPS)));
    checks.add(observables(path));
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

  static List<Check> inLargeBox(Kernel kernel, Model model) {
    int steps = 2;
    Case setting = new Case(LARGE, model);
    State start = RandomStates.unconstrained(setting);
    State alone = kernel.evolve(setting, start, steps);
    State shared = kernel.evolve(setting.withThreads(3), start, steps);
    return List.of(
        STEP.on(setting.name() + ", 3 threads", fromReference(setting, start, shared, steps)),
        THREADS.on(setting.name(), Sizes.distance(model, shared, alone)));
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

  private static Check observables(Trajectory path) {
    Case setting = path.setting();
    Check worst = OBSERVABLES.on(setting.name(), 0);
    for (int n : new int[] {0, STEPS}) {
      for (Map.Entry<Observable, Observables.Expected> entry :
          Observables.of(setting.equations(), path.state(0), path.state(n)).entrySet()) {
        double miss = path.at(n).measured().get(entry.getKey()) - entry.getValue().value();
        double residual = Claim.relative(miss, entry.getValue().terms());
        if (Double.compare(residual, worst.residual()) > 0) {
          worst = new Check(OBSERVABLES, setting.name(), residual, entry.getKey().column());
        }
      }
    }
    return worst;
  }

  private static Check stationary(Claim claim, Trajectory path, Along along) {
    Case setting = path.setting();
    return claim.on(setting.name(), new Action(setting, path.states(), along).derivative());
  }
}
