package org.axlat.verification;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Simulation;
import org.axlat.verification.answers.ConvergenceChecks;
import org.axlat.verification.answers.ExpansionChecks;
import org.axlat.verification.answers.KnownAnswerChecks;
import org.axlat.verification.answers.OrderChecks;
import org.axlat.verification.answers.WaveChecks;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.paper.ChernSimonsChecks;
import org.axlat.verification.paper.Misprints;
import org.axlat.verification.paper.Survey;
import org.axlat.verification.state.StateChecks;
import org.axlat.verification.step.ActionChecks;
import org.axlat.verification.step.AdoptionChecks;
import org.axlat.verification.step.IdentityChecks;
import org.axlat.verification.step.ImplicitSolveChecks;
import org.axlat.verification.step.LargeFieldChecks;
import org.axlat.verification.step.MeasurementChecks;
import org.axlat.verification.step.StepChecks;
import org.axlat.verification.step.SymmetryChecks;
import org.axlat.verification.step.TwoForm;
import org.axlat.verification.step.WaveSymmetryChecks;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Outline;
import org.axlat.verification.trial.Trajectory;

/** Holds the kernel to its equations and to known answers, on this machine. */
public final class Suite {
  private static final Claim COMPLETES = Claim.exact("completes", 0, "no step breaks off");

  /** The rest of a larger machine is left to the JIT. */
  private static final int MOST_THREADS = 4;

  private final Kernel kernel;
  private final Scope scope;
  private final List<Trajectory> paths = new ArrayList<>();

  /** The suite of {@code axlat verify}. */
  public Suite() {
    this(Kernel.SIMD, Scope.USUAL);
  }

  /** The same checks in many more combinations of theory, box and order. */
  public static Suite thorough() {
    return new Suite(Kernel.SIMD, Scope.THOROUGH);
  }

  Suite(Kernel kernel, Scope scope) {
    this.kernel = kernel;
    this.scope = scope;
  }

  /**
   * Runs some parts side by side.
   *
   * @param progress gets the number of parts done, on the caller's thread
   */
  public Map<Topic, List<Check>> check(Set<Topic> topics, IntConsumer progress) {
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    Map<Topic, List<Check>> results = new EnumMap<>(Topic.class);
    try (ExecutorService workers = Executors.newFixedThreadPool(threads)) {
      Map<Topic, CompletableFuture<List<Check>>> begun = new EnumMap<>(Topic.class);
      for (Topic topic : topics) {
        begun.put(topic, CompletableFuture.supplyAsync(() -> check(topic), workers));
      }
      begun.forEach(
          (topic, checks) -> {
            results.put(topic, checks.join());
            progress.accept(results.size());
          });
    }
    return results;
  }

  /** Runs one part. A step that the kernel cannot complete is a failed check. */
  public List<Check> check(Topic topic) {
    try {
      return switch (topic) {
        case IDENTITIES -> each(paths(), path -> IdentityChecks.run(kernel, path));
        case SYMMETRIES ->
            join(
                each(paths(), path -> SymmetryChecks.run(kernel, path)),
                SymmetryChecks.ofTheShift(kernel));
        case CHERN_SIMONS -> each(paths(), ChernSimonsChecks::run);
        case STEP ->
            join(
                each(
                    paths(),
                    path -> join(StepChecks.run(path), MeasurementChecks.run(kernel, path))),
                each(scope.large(), physics -> StepChecks.inLargeBox(kernel, physics)));
        case LARGE_FIELDS -> LargeFieldChecks.run(kernel);
        case ACTION ->
            join(
                each(paths(), ActionChecks::run),
                join(ActionChecks.ofFormulas(kernel), TwoForm.run(kernel)));
        case ADOPTION -> AdoptionChecks.run(kernel);
        case IMPLICIT_SOLVE ->
            each(scope.solved(), setting -> ImplicitSolveChecks.run(kernel, setting));
        case SURVEY -> Survey.run(Survey.CANDIDATES);
        case KNOWN_ANSWERS -> KnownAnswerChecks.run(kernel);
        case CONVERGENCE ->
            join(
                join(
                    ConvergenceChecks.inSpace(kernel, scope.refinedInSpace()),
                    ConvergenceChecks.inTime(kernel)),
                OrderChecks.run(kernel, scope.refinedInTime()));
        case EXPANSION -> ExpansionChecks.run(kernel);
        case WAVES -> join(WaveChecks.run(kernel), WaveSymmetryChecks.run(kernel));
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
    Outline outline = Outline.of(simulation);
    // Each step adds its rounding to the residual, which walks at random.
    double epsilons = 4096 * Math.ceil(Math.sqrt(Math.max(1, simulation.step() / 10_000.0)));
    Claim gauss = Claim.exact(StateChecks.GAUSS.name(), epsilons, StateChecks.GAUSS.statement());
    return new StateChecks(simulation::read, outline, simulation.scaleFactor(), gauss)
        .run(outline.name() + ", step " + simulation.step(), progress);
  }

  private synchronized List<Trajectory> paths() {
    if (paths.isEmpty()) {
      paths.addAll(scope.cases().stream().map(setting -> Trajectory.of(kernel, setting)).toList());
    }
    return paths;
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static <T> List<Check> each(List<T> items, Function<T, List<Check>> checks) {
    return items.stream().flatMap(item -> checks.apply(item).stream()).toList();
  }
}
