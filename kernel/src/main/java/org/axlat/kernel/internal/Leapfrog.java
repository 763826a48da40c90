package org.axlat.kernel.internal;

import java.util.List;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.blocks.BlockGrid;
import org.axlat.kernel.internal.blocks.Sweep;
import org.axlat.kernel.internal.blocks.Wavefront;
import org.axlat.kernel.internal.stencil.*;
import org.jspecify.annotations.Nullable;

/** The explicit step, kick and drift, in at most one pass over memory. */
interface Leapfrog {
  /** Takes at least one step and at most that many, and returns how many. */
  int take(long steps);

  /** Leaves out the axion, and takes μ as given. */
  static Leapfrog atGivenMu(BlockGrid grid, Model model) {
    if (model.hasChemicalPotential()) {
      return chiral(grid, model, null);
    }
    if (model.hasHiggs()) {
      return oneByOne(new Sweep(grid, List.of(new HiggsMaxwellStep()), Slots.COORDINATES, null));
    }
    // The gauge field alone has too little arithmetic to hide the memory behind one step.
    Stencil step = new MaxwellStep();
    Wavefront wavefront = new Wavefront(grid, step, step, Slots.A, Slots.SPARE);
    return steps -> {
      int taken = Wavefront.firstPass(steps);
      wavefront.run(taken);
      return taken;
    };
  }

  /** Gathers the new ΣK⁰ on the way, for μ to follow. */
  static Leapfrog withChernSimons(BlockGrid grid, Model model) {
    return chiral(grid, model, new ChernSimonsSum());
  }

  private static Leapfrog chiral(BlockGrid grid, Model model, @Nullable Stencil follower) {
    Stencil step = model.hasHiggs() ? new HiggsChiralStep() : new ChiralStep();
    return oneByOne(new Sweep(grid, List.of(step), Slots.COORDINATES, follower));
  }

  private static Leapfrog oneByOne(Sweep sweep) {
    return _ -> {
      sweep.run();
      return 1;
    };
  }
}
