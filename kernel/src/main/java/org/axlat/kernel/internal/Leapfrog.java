package org.axlat.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.blocks.BlockGrid;
import org.axlat.kernel.internal.blocks.Sweep;
import org.axlat.kernel.internal.stencil.ChernSimonsSum;
import org.axlat.kernel.internal.stencil.ChiralStep;
import org.axlat.kernel.internal.stencil.HiggsStep;
import org.axlat.kernel.internal.stencil.MaxwellStep;
import org.axlat.kernel.internal.stencil.Stencil;

/** The explicit step as one sweep: kick and drift, of the Higgs field and then the gauge field. */
final class Leapfrog {
  private Leapfrog() {}

  /** Without the chemical potential or axion, if the model has one. */
  static Sweep uncoupled(BlockGrid grid, Model model) {
    return new Sweep(grid, afterHiggs(model, new MaxwellStep()), Slots.COORDINATES, null);
  }

  /** Gathers the new ΣK⁰ on the way if μ follows it. */
  static Sweep chiral(BlockGrid grid, Model model, ChemicalPotential chemical) {
    return new Sweep(
        grid,
        afterHiggs(model, new ChiralStep()),
        Slots.COORDINATES,
        chemical.fixed() ? null : new ChernSimonsSum());
  }

  static List<Stencil> afterHiggs(Model model, Stencil... stencils) {
    List<Stencil> all = new ArrayList<>(List.of(stencils));
    if (model.hasHiggs()) {
      all.addFirst(new HiggsStep());
    }
    return all;
  }
}
