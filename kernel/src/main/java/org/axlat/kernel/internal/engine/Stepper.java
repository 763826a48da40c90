package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Uniforms;
import org.axlat.kernel.internal.compiler.Definition;
import org.jspecify.annotations.Nullable;

/** Takes sub-steps and rows, and keeps the symbols in step with the fields. */
final class Stepper {
  // What a pass holds beside the opening of a sub-step.
  static final int ROW = 1;
  static final int PASSIVE_KICK = 2;
  static final int DRIFT = 4;
  static final int PASSIVE_DRIFT = 8;

  /** The content of a waiting drift is shifted by this, to tell it from that of a later one. */
  private static final int WAITED = 2;

  private static final int KICK = 64;

  private final Program program;
  private final Passes passes;
  private final Clock clock;
  private final SubStep subStep = new SubStep();
  private final @Nullable Pass[] byContent = new Pass[2 * KICK];
  private final @Nullable Pass[] byStepCount;
  private final Uniforms[] definitions;
  private final Parameters.Cell[] defined;
  private final Cells kick;
  private final Cells drift;
  private final Parameters.Cell owed;
  private final boolean kickNeedsSums;
  private @Nullable Pass rowAlone;
  private @Nullable Pass sumsAlone;
  private boolean sumsAreKnown;

  /** The content of the drift that waits for the next pass, if any, with its length and s. */
  private int waiting;

  private double waitingLength;
  private double waitingScale = 1;

  private record Cells(Parameters.Cell length, Parameters.Cell scale, Parameters.Cell lapse) {
    Cells(Half half, Parameters parameters) {
      this(
          parameters.cell(half.lengthSymbol),
          parameters.cell(half.scale),
          parameters.cell(half.lapse));
    }
  }

  Stepper(Program program, Passes passes) {
    this.program = program;
    this.passes = passes;
    Equations equations = program.equations();
    Parameters parameters = equations.parameters();
    clock = equations.clock();
    byStepCount = new Pass[program.stepsPerPass() + 1];
    definitions =
        equations.definitions.values().stream()
            .map(formula -> new Uniforms(List.of(formula), parameters::cell))
            .toArray(Uniforms[]::new);
    defined =
        equations.definitions.keySet().stream()
            .map(parameters::cell)
            .toArray(Parameters.Cell[]::new);
    kick = new Cells(Half.KICK, parameters);
    drift = new Cells(Half.DRIFT, parameters);
    owed = parameters.cell(Equations.OWED);
    kickNeedsSums = !program.stateSums(true).isEmpty();
  }

  /** Takes note that the fields were changed from outside. */
  void forgetSums() {
    sumsAreKnown = false;
  }

  /** Gathers all sums of the state. */
  void gatherSums() {
    if (sumsAlone == null) {
      sumsAlone = passes.of(List.of(program.stateSums(true), program.stateSums(false)));
    }
    sumsAlone.run();
    sumsAreKnown = true;
  }

  /** Sets every symbol that a kick or a row at this time reads. */
  void settle(double time) {
    if (kickNeedsSums && !sumsAreKnown) {
      gatherSums();
    }
    define(time);
  }

  /** The same where a kick follows, which may gather the sums itself. */
  void settleForKick(double time) {
    if (program.driftWaits()) {
      define(time);
    } else {
      settle(time);
    }
  }

  /** The same from the sums as they are. */
  void define(double time) {
    clock.moveTo(time);
    double scale = clock.scaleFactor(time);
    set(kick, 0, scale);
    set(drift, 0, scale);
    owed.set(0);
    for (int i = 0; i < defined.length; i++) {
      defined[i].set(definitions[i].evaluate()[0]);
    }
  }

  private void set(Cells half, double length, double scale) {
    half.length().set(length);
    half.scale().set(scale);
    half.lapse()
        .set(clock.alpha() == 0 ? 1 : StrictMath.exp(clock.alpha() * StrictMath.log(scale)));
  }

  /** Gathers the totals of a row, once the symbols are settled. */
  void row() {
    if (rowAlone == null) {
      rowAlone = passes.diverted(program.rowAlone());
    }
    rowAlone.run();
  }

  /**
   * Takes a kick and a drift, once the symbols are settled for its time. {@link #finish} follows
   * the last.
   */
  void subStep(double time, double owedKick, double kickLength, double driftLength, int content) {
    subStep.time = time;
    subStep.owed = owedKick;
    subStep.kick = kickLength;
    subStep.drift = driftLength;
    owed.set(owedKick);
    kick.length().set(kickLength);
    if (program.driftWaits()) {
      runWithWaitingDrift((content & (ROW | PASSIVE_KICK)) | KICK);
      define(time);
      waiting = content & (DRIFT | PASSIVE_DRIFT);
      waitingLength = driftLength;
      waitingScale = clock.before(subStep);
      set(drift, driftLength, waitingScale);
    } else {
      set(drift, driftLength, clock.before(subStep));
      pass(content | KICK).run();
    }
    clock.after(subStep);
  }

  /** Takes a drift that is still waiting. */
  void finish() {
    if (waiting != 0) {
      runWithWaitingDrift(0);
    }
  }

  private void runWithWaitingDrift(int content) {
    set(drift, waitingLength, waitingScale);
    pass(content | (waiting << WAITED)).run();
    waiting = 0;
    sumsAreKnown = false;
  }

  private Pass pass(int content) {
    Pass pass = byContent[content];
    if (pass == null) {
      pass = passes.of(stages(content));
      byContent[content] = pass;
    }
    return pass;
  }

  /** Takes several leapfrog steps in one pass, where {@link Program#stepsPerPass} allows it. */
  void steps(int count, double dt) {
    kick.length().set(dt);
    drift.length().set(dt);
    Pass pass = byStepCount[count];
    if (pass == null) {
      pass =
          passes.of(
              Collections.nCopies(count, stages(KICK | DRIFT)).stream()
                  .flatMap(List::stream)
                  .toList());
      byStepCount[count] = pass;
    }
    pass.run();
  }

  private List<Definition> stages(int content) {
    List<Definition> stages = new ArrayList<>();
    if ((content & (PASSIVE_DRIFT << WAITED)) != 0) {
      stages.add(program.passiveDrift());
    }
    if ((content & (DRIFT << WAITED)) != 0) {
      stages.addAll(program.drift());
    }
    if ((content & PASSIVE_KICK) != 0) {
      stages.add(program.passiveKick());
    }
    if ((content & KICK) != 0) {
      stages.addAll(program.opening((content & ROW) != 0));
    }
    if ((content & PASSIVE_DRIFT) != 0) {
      stages.add(program.passiveDrift());
    }
    if ((content & DRIFT) != 0) {
      stages.addAll(program.drift());
      stages.add(program.stateSums(true));
    }
    return stages;
  }
}
