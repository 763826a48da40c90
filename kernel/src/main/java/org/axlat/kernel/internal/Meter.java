package org.axlat.kernel.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.Axion;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Observable;
import org.axlat.kernel.internal.State.Energies;
import org.axlat.kernel.internal.blocks.BlockGrid;
import org.axlat.kernel.internal.blocks.Sweep;
import org.axlat.kernel.internal.stencil.*;

/**
 * Energies, Gauss's law and the other means over the sites, from one sweep that changes nothing.
 */
final class Meter {
  private final BlockGrid grid;
  private final Parameters parameters;
  private final Lattice lattice;
  private final Model model;

  Meter(BlockGrid grid, Parameters parameters, Lattice lattice, Model model) {
    this.grid = grid;
    this.parameters = parameters;
    this.lattice = lattice;
    this.model = model;
  }

  /** Returns dx³ ΣK⁰/(16π²) from the last sweep that gathered it. */
  double chernSimons() {
    return lattice.volume() * mean(Total.CHERN_SIMONS) / (16 * Math.PI * Math.PI);
  }

  void gatherChernSimons() {
    new Sweep(grid, List.of(new ChernSimonsSum())).run();
  }

  /** Returns what can be read off the fields alone, and gathers ΣK⁰ too if asked to. */
  Map<Observable, Double> measure(boolean withChernSimons) {
    List<Stencil> stencils = new ArrayList<>();
    if (model.coupling() instanceof Axion axion) {
      stencils.addAll(DerivedFields.axionCharge());
      stencils.addAll(List.of(new AxionKick(), new GradientKick(), new KickedTotals()));
      stencils.add(
          axion.decayConstant().isPresent() ? new CosineAxionTotals() : new QuadraticAxionTotals());
      parameters.axionPivot = atOrigin(Slot.AXION) + parameters.dt / 2 * atOrigin(Slot.AXION_DOT);
    } else {
      stencils.add(model.hasChemicalPotential() ? new ChiralTotals() : new MaxwellTotals());
    }
    if (withChernSimons) {
      stencils.add(new ChernSimonsSum());
    }
    sweep(stencils, parameters.dt / 2);
    Map<Observable, Double> values = energies();
    double residual = grid.total(Total.GAUSS_RESIDUAL);
    values.put(Observable.GAUSS, residual == 0 ? 0 : residual / grid.total(Total.GAUSS_TERM));
    if (model.hasHiggs()) {
      values.put(Observable.PHI2, mean(Total.PHI2));
    }
    if (model.hasAxion()) {
      putAxion(values);
    }
    return values;
  }

  Energies uncoupledEnergies() {
    sweep(new ArrayList<>(List.of(new MaxwellTotals())), 0);
    Map<Observable, Double> parts = energies();
    double all = 0;
    for (double part : parts.values()) {
      all += part;
    }
    double kinetic =
        parts.getOrDefault(Observable.ENERGY_ELECTRIC, 0.0)
            + parts.getOrDefault(Observable.ENERGY_HIGGS_KINETIC, 0.0);
    return new Energies(kinetic * lattice.volume(), (all - kinetic) * lattice.volume());
  }

  private void sweep(List<Stencil> stencils, double kick) {
    if (model.hasHiggs()) {
      stencils.addFirst(new HiggsTotals());
    }
    parameters.kick = kick;
    new Sweep(grid, stencils).run();
  }

  private Map<Observable, Double> energies() {
    Map<Observable, Double> values = new EnumMap<>(Observable.class);
    values.put(Observable.ENERGY_ELECTRIC, mean(Total.E2) / (2 * model.e2()));
    values.put(Observable.ENERGY_MAGNETIC, mean(Total.B2) / (2 * model.e2()));
    if (model.hasHiggs()) {
      values.put(Observable.ENERGY_HIGGS_KINETIC, mean(Total.HIGGS_KINETIC));
      values.put(Observable.ENERGY_HIGGS_GRADIENT, mean(Total.HIGGS_GRADIENT));
      values.put(Observable.ENERGY_HIGGS_POTENTIAL, mean(Total.HIGGS_POTENTIAL));
    }
    return values;
  }

  private void putAxion(Map<Observable, Double> values) {
    double offset = mean(Total.AXION_OFFSET);
    values.put(Observable.ENERGY_AXION_KINETIC, mean(Total.AXION_DOT2) / (2 * parameters.cs2));
    values.put(Observable.ENERGY_AXION_GRADIENT, mean(Total.AXION_GRADIENT));
    values.put(Observable.ENERGY_AXION_POTENTIAL, mean(Total.AXION_POTENTIAL));
    values.put(Observable.AXION_MEAN, parameters.axionPivot + offset);
    values.put(Observable.AXION_VARIANCE, Math.max(0, mean(Total.AXION_OFFSET2) - offset * offset));
  }

  private double atOrigin(Slot slot) {
    double[] row = new double[lattice.nx()];
    grid.readRow(slot, 0, 0, row);
    return row[0];
  }

  private double mean(Total total) {
    return grid.total(total) / (double) lattice.sites();
  }
}
