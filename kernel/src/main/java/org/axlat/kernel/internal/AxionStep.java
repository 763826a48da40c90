package org.axlat.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Axion;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.blocks.BlockGrid;
import org.axlat.kernel.internal.blocks.Sweep;
import org.axlat.kernel.internal.stencil.*;

/** The step with an axion field: all that is explicit, the solve for E, and all that needs E. */
final class AxionStep {
  private final BlockGrid grid;
  private final Axion axion;
  private final Sweep first;
  private final ImplicitSolve solve;
  private final Sweep finish;

  AxionStep(BlockGrid grid, Parameters parameters, Model model, Axion axion) {
    this.grid = grid;
    this.axion = axion;
    List<Stencil> explicit = new ArrayList<>(List.of(new AxionKick(), new FirstIterate()));
    if (model.hasHiggs()) {
      explicit.addFirst(new HiggsStep());
    }
    long wrapped =
        Slots.COORDINATES | Slot.range(Slot.ITERATE_X, Slot.ITERATE_Z) | Slot.NEXT_AXION.bit();
    first = new Sweep(grid, explicit, wrapped, null);
    solve = new ImplicitSolve(grid, parameters);
    Stencil last =
        axion.decayConstant().isPresent() ? new CosineAxionFinish() : new QuadraticAxionFinish();
    finish = new Sweep(grid, List.of(last), last.needs.writes(), null);
  }

  /** Takes the step that ends in that number, and returns its iterates. */
  int take(long step) {
    first.run();
    grid.swap(Slot.AXION, Slot.NEXT_AXION);
    grid.swap(Slots.E, Slots.ITERATE);
    int iterates =
        axion.iterations().isPresent()
            ? solve.truncated(axion.iterations().getAsInt())
            : solve.toRounding(step);
    finish.run();
    grid.swap(Slots.A, Slots.SPARE);
    return iterates;
  }
}
