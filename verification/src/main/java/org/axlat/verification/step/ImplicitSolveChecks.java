package org.axlat.verification.step;

import static org.axlat.verification.claims.Claim.exact;

import java.util.ArrayList;
import java.util.List;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.ImplicitTerm;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Trajectory;

/** The axion's implicit solve: over a long run, where plain iteration diverges, and cut short. */
public final class ImplicitSolveChecks {
  /** 4096 ε is just under 1e-12. */
  static final Claim LONG_RUN = exact("gauss-long-run", 4096, "Gauss's law after 1000 axion steps");

  static final Claim STRONG_GAUSS =
      exact("gauss-strong", 4096, "Gauss's law after a step with |K| = 3");
  static final Claim STRONG_STEP = exact("step-strong", 1024, "the step with |K| = 3");
  static final Claim TRUNCATED =
      exact("step-truncated", 256, "iterations = n is the paper's truncated scheme");

  private ImplicitSolveChecks() {}

  public static List<Check> run(Kernel kernel, Case setting) {
    State start = RandomStates.obeyingGauss(setting);
    List<Check> checks = new ArrayList<>();
    try (Run run = kernel.start(setting, start)) {
      run.advance(1000);
      checks.add(LONG_RUN.on(setting.name(), gauss(run)));
    }

    State steep = steepened(setting, start, 3);
    try (Run run = kernel.start(setting, steep)) {
      run.advance(1);
      checks.add(STRONG_GAUSS.on(setting.name(), gauss(run)));
      checks.add(
          STRONG_STEP.on(setting.name(), StepChecks.fromReference(setting, steep, run.state(), 1)));
    }

    for (int n : new int[] {1, 2, 3, 8}) {
      Case truncated = setting.changingAxion(axion -> axion.withIterations(n));
      State end = kernel.evolve(truncated, start, Trajectory.STEPS);
      checks.add(
          TRUNCATED.on(
              setting.name() + ", iterations = " + n,
              StepChecks.fromReference(truncated, start, end, Trajectory.STEPS)));
    }
    return checks;
  }

  /** The worse of the reference's residual and the series' own. */
  private static double gauss(Run run) {
    Equations equations = run.setting().equations();
    State s = run.state();
    double terms = Sizes.of(equations, s).gauss();
    double reference = Claim.relative(equations.gaussLaw().residual(s).largest(), terms);
    return Math.max(reference, run.observe().get("gauss"));
  }

  /** Scales the axion so that the next step has the given ‖K‖, and restores Gauss's law. */
  public static State steepened(Case setting, State s, double norm) {
    double factor = norm / implicitNorm(setting, s);
    State scaled = s.withAxion(s.axion().times(factor), s.axionDot().times(factor));
    return RandomStates.ontoGauss(setting.equations(), scaled);
  }

  /** ‖K‖ of the next step, by power iteration, which approaches it from below. */
  public static double implicitNorm(Case setting, State s) {
    Equations equations = setting.equations();
    ImplicitTerm term = equations.implicitTerm(equations.kick(s, setting.dt()));
    Vec v = s.electric();
    for (int i = 0; i < 200; i++) {
      v = term.of(v.times(1 / Math.sqrt(v.inner(v))));
    }
    return Math.sqrt(v.inner(v));
  }
}
