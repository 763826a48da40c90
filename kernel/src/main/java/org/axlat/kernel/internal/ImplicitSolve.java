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
 */
final class ImplicitSolve {
  /** The solve ends when its error is below one rounding of the largest E. */
  private static final double TARGET = 0x1p-53;

  /** Times ρ (1 + ρ), the roundings below which the estimate of the error is only noise. */
  private static final double NOISE = 8;

  /**
   * Up to this bound on ρ even the plain iteration converges fast, so the weights can be those for
   * the likely ρ, which in rough fields is about a sixth of the bound.
   */
  private static final double SAFE_BOUND = 0.25;

  /** Enough for a ρ of about 500; beyond that, dt resolves nothing of the motion. */
  private static final int MOST_ITERATES = 20_000;

  private final BlockGrid grid;
  private final Parameters parameters;
  private final Wavefront wavefront;
  private int iterates;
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
    iterate(count - 1, 0);
    return iterates;
  }

  /** Returns the iterates used, which depend on the fields alone. */
  int toRounding(long step) {
    double bound = normBound();
    double rho = bound < SAFE_BOUND ? bound / 6 : bound;
    double gain = rho / (1 + Math.sqrt(1 + rho * rho));
    iterates = 1;
    // The first iterate is off by about ρ at most. On that guess one pass is usually enough.
    int batch = iteratesToGain(TARGET / Math.min(rho, 1), gain);
    while (gain < 1 && iterates + batch <= MOST_ITERATES) {
      iterate(batch, rho);
      double target = TARGET * grid.total(Total.SOLVE_SIZE);
      double error =
          omega * bound * grid.total(Total.SOLVE_RESIDUAL)
              + (1 - omega) * grid.total(Total.SOLVE_EARLIER_ERROR);
      if (!Double.isFinite(error)) {
        throw failure(step, Double.NaN);
      }
      if (error <= target * (1 + NOISE * bound * (1 + bound))) {
        return iterates;
      }
      batch = iteratesToGain(target / error, gain);
    }
    throw failure(step, bound);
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

  /** With ρ = 0 every weight is 1, which is the plain iteration. */
  private void iterate(int count, double rho) {
    for (int left = count; left > 0; ) {
      int levels = Wavefront.firstPass(left);
      for (int level = 0; level < levels; level++, iterates++) {
        omega = iterates == 1 ? 1 : 1 / (1 + rho * rho * (iterates == 2 ? 0.5 : omega / 4));
        parameters.omegas[level] = omega;
      }
      wavefront.run(levels);
      left -= levels;
    }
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
