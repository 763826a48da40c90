package org.axlat.kernel.internal;

import java.util.Locale;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.internal.blocks.BlockGrid;
import org.axlat.kernel.internal.blocks.Wavefront;
import org.axlat.kernel.internal.stencil.*;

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
final class ImplicitSolve {
  /** The solve ends when its error is below one rounding of the largest E. */
  private static final double TARGET = 0x1p-53;

  /** Times ρ (1 + ρ), the roundings below which the estimate of the error is only noise. */
  private static final double NOISE = 8;

  /** In rough fields the steepest slopes are rare, and ρ is about this share of its bound. */
  private static final double LIKELY_SHARE = 1.0 / 6;

  /** Enough for a ρ of some hundreds; beyond that, dt resolves nothing of the motion. */
  private static final int MOST_ITERATES = 20_000;

  private final BlockGrid grid;
  private final Parameters parameters;
  private final Wavefront wavefront;
  private int iterates;
  private double rho;
  private int iteratesAtThisRho;
  private double omega;

  ImplicitSolve(BlockGrid grid, Parameters parameters) {
    this.grid = grid;
    this.parameters = parameters;
    wavefront =
        new Wavefront(grid, new NextIterate(), new CheckedIterate(), Slots.E, Slots.ITERATE);
  }

  /** The paper's scheme: exactly that many plain iterates, the first included. */
  int truncated(int count) {
    iterates = 1;
    weighFor(0);
    iterate(count - 1);
    return iterates;
  }

  /** Returns the iterates used, which depend on the fields alone. */
  int toRounding(long step) {
    double bound = normBound();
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
    double error =
        omega * bound * grid.total(Total.SOLVE_RESIDUAL)
            + (1 - omega) * grid.total(Total.SOLVE_EARLIER_ERROR);
    return error == 0 ? 0 : error / grid.total(Total.SOLVE_SIZE);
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

  /** The blocks of W have the norms of the steepest slopes, in a symmetric matrix without trace. */
  private double normBound() {
    double x = grid.total(Total.SLOPE_X);
    double y = grid.total(Total.SLOPE_Y);
    double z = grid.total(Total.SLOPE_Z);
    double factor = Math.abs(parameters.kick * parameters.e2 * parameters.g) / 2;
    return factor * Math.sqrt(4 * (x * x + y * y + z * z) / 3);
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
    int levels = Wavefront.firstPass(wanted);
    for (int level = 0; level < levels; level++) {
      int before = iteratesAtThisRho++;
      omega = before == 0 ? 1 : 1 / (1 + rho * rho * (before == 1 ? 0.5 : omega / 4));
      parameters.omegas[level] = omega;
    }
    wavefront.run(levels);
    iterates += levels;
    return levels;
  }

  private static EvolutionException failure(long step, double rho) {
    String cause =
        Double.isFinite(rho)
            ? String.format(Locale.ROOT, "the axion's gradient gives ||K|| up to %.3g", rho)
            : "the fields are no longer finite";
    return new EvolutionException(
        "the implicit solve for E failed in step " + step + ", where " + cause + "; lower dt");
  }
}
