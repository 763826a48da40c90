package org.axlat.kernel.internal;

import java.util.List;
import java.util.Locale;
import org.axlat.kernel.Axion;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.blocks.BlockGrid;
import org.axlat.kernel.internal.blocks.Sweep;
import org.axlat.kernel.internal.stencil.AxionKick;
import org.axlat.kernel.internal.stencil.CosineAxionFinish;
import org.axlat.kernel.internal.stencil.FirstIterate;
import org.axlat.kernel.internal.stencil.NextIterate;
import org.axlat.kernel.internal.stencil.Parameters;
import org.axlat.kernel.internal.stencil.QuadraticAxionFinish;
import org.axlat.kernel.internal.stencil.Slot;
import org.axlat.kernel.internal.stencil.Stencil;
import org.axlat.kernel.internal.stencil.Total;

/**
 * The step with an axion field, which solves E = R + K E.
 *
 * <p>K is antisymmetric, so its spectrum lies in i [−ρ, ρ]. Chebyshev's iteration for that segment
 * converges for any ρ, gains a factor ρ/(1 + √(1 + ρ²)) with each sweep, and needs no inner
 * product.
 */
final class AxionStep {
  /** The solve ends when its error is below half a rounding of the largest E. */
  private static final double TARGET = 0x1p-54;

  /** Enough for ρ of about 500; beyond that dt resolves nothing of the motion. */
  private static final int MOST_ITERATES = 20_000;

  private final BlockGrid grid;
  private final Parameters parameters;
  private final Axion axion;
  private final Sweep first;
  private final Sweep next;
  private final Sweep finish;

  AxionStep(BlockGrid grid, Parameters parameters, Model model, Axion axion) {
    this.grid = grid;
    this.parameters = parameters;
    this.axion = axion;
    long iterate = Slot.range(Slot.ITERATE_X, Slot.ITERATE_Z);
    first =
        new Sweep(
            grid,
            Leapfrog.afterHiggs(model, new AxionKick(), new FirstIterate()),
            Slots.COORDINATES | iterate | Slot.NEXT_AXION.bit(),
            null);
    next = new Sweep(grid, List.of(new NextIterate()), iterate, null);
    Stencil last =
        axion.decayConstant().isPresent() ? new CosineAxionFinish() : new QuadraticAxionFinish();
    finish = new Sweep(grid, List.of(last), last.needs.writes(), null);
  }

  /** Takes the step that ends in that number, and returns its iterates. */
  int take(long step) {
    first.run();
    grid.swap(Slot.AXION, Slot.NEXT_AXION);
    acceptIterate();
    int iterates =
        axion.iterations().isPresent() ? truncate(axion.iterations().getAsInt()) : solve(step);
    finish.run();
    grid.swap(Slot.A_X, Slot.KNOWN_X);
    grid.swap(Slot.A_Y, Slot.KNOWN_Y);
    grid.swap(Slot.A_Z, Slot.KNOWN_Z);
    return iterates;
  }

  private int truncate(int iterates) {
    for (int done = 1; done < iterates; done++) {
      iterate(1);
    }
    return iterates;
  }

  private int solve(long step) {
    double rho = normBound();
    double gain = rho / (1 + Math.sqrt(1 + rho * rho));
    double omega = 1;
    double error = Double.POSITIVE_INFINITY;
    for (int iterates = 2; iterates <= MOST_ITERATES && gain < 1; iterates++) {
      iterate(omega);
      double residual = grid.total(Total.SOLVE_RESIDUAL);
      double size = grid.total(Total.SOLVE_SIZE);
      if (!Double.isFinite(residual)) {
        break;
      }
      // The residual is that of the iterate before, and stops falling at rounding; the error does
      // not.
      error = iterates == 2 ? 2 * gain * residual : gain * Math.min(error, residual);
      if (error <= TARGET * size) {
        return iterates;
      }
      omega = 1 / (1 + rho * rho * (iterates == 2 ? 0.5 : omega / 4));
    }
    throw new EvolutionException(
        String.format(
            Locale.ROOT,
            "the implicit solve for E failed in step %d, where %s; lower dt",
            step,
            Double.isFinite(rho + grid.total(Total.SOLVE_RESIDUAL))
                ? String.format(Locale.ROOT, "the axion's gradient gives ||K|| up to %.3g", rho)
                : "the fields are no longer finite"));
  }

  /** The blocks of W have the norms of the steepest slopes, in a symmetric matrix without trace. */
  private double normBound() {
    double x = grid.total(Total.SLOPE_X);
    double y = grid.total(Total.SLOPE_Y);
    double z = grid.total(Total.SLOPE_Z);
    double factor = Math.abs(parameters.kick * parameters.e2 * parameters.g) / 2;
    return factor * Math.sqrt(4 * (x * x + y * y + z * z) / 3);
  }

  void iterate(double omega) {
    parameters.omega = omega;
    next.run();
    acceptIterate();
  }

  private void acceptIterate() {
    grid.swap(Slot.E_X, Slot.ITERATE_X);
    grid.swap(Slot.E_Y, Slot.ITERATE_Y);
    grid.swap(Slot.E_Z, Slot.ITERATE_Z);
  }
}
