package org.axlat.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Simulation;
import org.axlat.verification.answers.ConvergenceChecks;
import org.axlat.verification.answers.KnownAnswerChecks;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.paper.ChernSimonsChecks;
import org.axlat.verification.paper.Misprints;
import org.axlat.verification.paper.Survey;
import org.axlat.verification.state.StateChecks;
import org.axlat.verification.step.IdentityChecks;
import org.axlat.verification.step.ImplicitSolveChecks;
import org.axlat.verification.step.StepChecks;
import org.axlat.verification.step.SymmetryChecks;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Trajectory;

/** Holds the kernel to every claim of the paper, on this machine. Not thread-safe. */
public final class Suite {
  private static final Claim COMPLETES = Claim.exact("completes", 0, "no step breaks off");

  private final Kernel kernel;
  private final List<Case> cases;
  private final List<Trajectory> paths = new ArrayList<>();

  /** The suite of {@code axlat verify}. */
  public Suite() {
    this(Kernel.SIMD, Case.all());
  }

  Suite(Kernel kernel, List<Case> cases) {
    this.kernel = kernel;
    this.cases = cases;
  }

  /** Runs one part. A step that the kernel cannot complete is a failed check. */
  public List<Check> check(Topic topic) {
    try {
      return switch (topic) {
        case IDENTITIES -> each(paths(), path -> IdentityChecks.run(kernel, path));
        case SYMMETRIES -> each(paths(), path -> SymmetryChecks.run(kernel, path));
        case CHERN_SIMONS -> each(paths(), ChernSimonsChecks::run);
        case STEP -> {
          List<Check> checks = new ArrayList<>(each(paths(), StepChecks::run));
          checks.addAll(each(Case.MODELS, model -> StepChecks.inLargeBox(kernel, model)));
          yield checks;
        }
        case IMPLICIT_SOLVE ->
            each(
                List.of(
                    new Case(Case.PLAIN, Case.AXION), new Case(Case.WITH_FLUX, Case.HIGGS_AXION)),
                setting -> ImplicitSolveChecks.run(kernel, setting));
        case SURVEY -> Survey.run(Survey.CANDIDATES);
        case KNOWN_ANSWERS -> KnownAnswerChecks.run(kernel);
        case CONVERGENCE ->
            Stream.concat(
                    ConvergenceChecks.inSpace(kernel).stream(),
                    ConvergenceChecks.inTime(kernel).stream())
                .toList();
        case MISPRINTS -> Misprints.run(kernel);
      };
    } catch (EvolutionException e) {
      return List.of(
          new Check(COMPLETES, topic.title(), Double.NaN, String.valueOf(e.getMessage())));
    }
  }

  /**
   * Checks Gauss's law and the identities at every site of a simulation's present state, and names
   * the worst sites. It never holds the whole state on the heap. It reads row by row, which is
   * quickest from a simulation with one thread.
   *
   * @param progress gets the share of the work done, up to 1
   */
  public static List<Check> checkState(Simulation simulation, DoubleConsumer progress) {
    Case setting = new Case(simulation.lattice(), simulation.model(), simulation.dt(), 1);
    // Each step adds its rounding to the residual, which walks at random.
    double epsilons = 4096 * Math.ceil(Math.sqrt(Math.max(1, simulation.step() / 10_000.0)));
    Claim gauss = Claim.exact(StateChecks.GAUSS.name(), epsilons, StateChecks.GAUSS.statement());
    return new StateChecks(simulation::read, setting, gauss)
        .run(setting.name() + ", step " + simulation.step(), progress);
  }

  private List<Trajectory> paths() {
    if (paths.isEmpty()) {
      paths.addAll(cases.stream().map(setting -> Trajectory.of(kernel, setting)).toList());
    }
    return paths;
  }

  private static <T> List<Check> each(List<T> items, Function<T, List<Check>> checks) {
    return items.stream().flatMap(item -> checks.apply(item).stream()).toList();
  }
}
