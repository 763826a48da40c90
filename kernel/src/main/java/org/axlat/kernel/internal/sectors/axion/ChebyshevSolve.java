package org.axlat.kernel.internal.sectors.axion;

import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.EARLIER_ERROR;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.ITERATE;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.OMEGA;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.RESIDUAL;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.SIZE;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.engine.Pass;
import org.axlat.kernel.internal.engine.Passes;
import org.axlat.kernel.internal.engine.Program;
import org.axlat.kernel.internal.engine.Stage;
import org.axlat.kernel.internal.engine.StepFailure;
import org.axlat.kernel.internal.lattice.Sheet;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;
import org.jspecify.annotations.Nullable;

/**
 * Solves E = R + K E, from the first iterate on.
 *
 * <p>K is antisymmetric, so its spectrum lies in i [−ρ, ρ]. Chebyshev's iteration for that segment
 * converges for any ρ, by a factor ρ/(1 + √(1 + ρ²)) each time. It needs no inner product, so
 * several iterates share a pass over memory.
 *
 * <p>Only a bound on ρ is known. The weights are those for the likely ρ, until a pass gains less
 * than the weights for the bound would.
 */
final class ChebyshevSolve {
  /** The solve ends when its error is below one rounding of the largest E. */
  private static final double TARGET = 0x1p-53;

  /** Times ρ (1 + ρ), the roundings below which the estimate of the error is only noise. */
  private static final double NOISE = 8;

  /** In rough fields the steepest slopes are rare, and ρ is about this share of its bound. */
  private static final double LIKELY_SHARE = 1.0 / 6;

  /** Enough for a ρ of some hundreds; beyond that, dt resolves nothing of the motion. */
  private static final int MOST_ITERATES = 20_000;

  /** The most iterates in one pass over memory. Enough for a usual solve. */
  private static final int MOST_LEVELS = 8;

  private final Program program;
  private final Passes passes;
  private final @Nullable Pass[] byLevels = new Pass[MOST_LEVELS + 1];
  private final Parameters.Cell[] omegas = new Parameters.Cell[MOST_LEVELS];
  private final Parameters.Cell residual;
  private final Parameters.Cell earlierError;
  private final Parameters.Cell size;
  private final Sheet[] electric;
  private final Sheet[] other;
  private int iterates;
  private double rho;
  private int iteratesAtThisRho;
  private double omega;

  ChebyshevSolve(Program program, Passes passes) {
    this.program = program;
    this.passes = passes;
    Parameters parameters = program.equations().parameters();
    Arrays.setAll(omegas, level -> parameters.cell(omegaAt(level)));
    residual = parameters.cell(RESIDUAL.symbol());
    earlierError = parameters.cell(EARLIER_ERROR.symbol());
    size = parameters.cell(SIZE.symbol());
    electric = passes.grid().sheets(GaugeField.E_SLOTS);
    other = passes.grid().sheets(ITERATE);
  }

  private static Symbol omegaAt(int level) {
    return new Symbol(OMEGA.name() + level);
  }

  /** Each iterate replaces the one before the last, so every other level has the two swapped. */
  private Pass newPass(int levels) {
    Map<Slot, Slot> swapped = new HashMap<>();
    for (int i = 0; i < 3; i++) {
      swapped.put(GaugeField.E_SLOTS.get(i), ITERATE.get(i));
      swapped.put(ITERATE.get(i), GaugeField.E_SLOTS.get(i));
    }
    List<Stage> stages = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      stages.add(
          passes.stage(
              next(program, level == levels - 1),
              level % 2 == 0 ? Map.of() : swapped,
              Map.of(OMEGA, omegaAt(level))));
    }
    return passes.ofStages(stages);
  }

  /** The paper's scheme: exactly that many plain iterates, the first included. */
  int truncated(int count) {
    iterates = 1;
    weighFor(0);
    iterate(count - 1);
    return iterates;
  }

  /** Takes a bound on ρ. Returns the iterates used, which depend on the fields alone. */
  int toRounding(double bound, long step) {
    iterates = 1;
    weighFor(LIKELY_SHARE * bound);
    // The first iterate is off by about ρ at most. On that guess one pass is usually enough.
    double error = Math.min(rho, 1);
    while (Double.isFinite(error)) {
      int needed = iteratesToGain(TARGET / error, gain(rho));
      if (iterates + needed > MOST_ITERATES) {
        throw failure(step, bound);
      }
      int levels = pass(needed);
      double before = error;
      error = relativeError(bound);
      if (error <= TARGET * (1 + NOISE * bound * (1 + bound))) {
        // The estimate can tell no more, but the error still falls at the known rate.
        if (error > 2 * TARGET) {
          iterate(iteratesToGain(TARGET / error, gain(rho)));
        }
        return iterates;
      }
      if (rho < bound && iteratesToGain(error / before, gain(bound)) < levels) {
        weighFor(bound);
      }
    }
    throw failure(step, Double.NaN);
  }

  /** Of the last iterate, from the residuals of the two that made it. */
  private double relativeError(double bound) {
    double error = omega * bound * residual.get() + (1 - omega) * earlierError.get();
    return error == 0 ? 0 : error / size.get();
  }

  private static double gain(double rho) {
    return rho / (1 + Math.sqrt(1 + rho * rho));
  }

  /** Returns the smallest n ≥ 1 with gainⁿ ≤ factor, or a number past all limits. */
  private static int iteratesToGain(double factor, double gain) {
    int count = 1;
    for (double gained = gain; gained > factor && count <= 2 * MOST_ITERATES; gained *= gain) {
      count++;
    }
    return count;
  }

  /** Starts the sequence of weights anew. With ρ = 0 each is 1, which is the plain iteration. */
  private void weighFor(double rho) {
    this.rho = rho;
    iteratesAtThisRho = 0;
  }

  private void iterate(int count) {
    for (int left = count; left > 0; ) {
      left -= pass(left);
    }
  }

  /** Takes as many of those iterates as suit one pass over memory, and returns how many. */
  private int pass(int wanted) {
    int levels = Math.ceilDiv(wanted, Math.ceilDiv(wanted, MOST_LEVELS));
    for (int level = 0; level < levels; level++) {
      int before = iteratesAtThisRho++;
      omega = before == 0 ? 1 : 1 / (1 + rho * rho * (before == 1 ? 0.5 : omega / 4));
      omegas[level].set(omega);
    }
    Pass pass = byLevels[levels];
    if (pass == null) {
      pass = newPass(levels);
      byLevels[levels] = pass;
    }
    pass.run();
    if (levels % 2 == 1) {
      Sheet.swap(electric, other);
    }
    iterates += levels;
    return levels;
  }

  private static StepFailure failure(long step, double rho) {
    String cause =
        Double.isFinite(rho)
            ? String.format(Locale.ROOT, "the axion's gradient gives ||K|| up to %.3g", rho)
            : "the fields are no longer finite";
    return new StepFailure(
        "the implicit solve for E failed in step " + step + ", where " + cause + "; lower dt");
  }
}
