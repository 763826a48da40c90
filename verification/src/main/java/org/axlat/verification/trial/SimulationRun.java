package org.axlat.verification.trial;

import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Epoch;
import org.axlat.kernel.Provenance;
import org.axlat.kernel.Reading;
import org.axlat.kernel.ShellTable;
import org.axlat.kernel.Simulation;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;

/** A {@link Simulation} as a run. */
record SimulationRun(Case setting, Simulation simulation) implements Run {
  static Run open(Case setting, State state) {
    Physics physics = setting.physics();
    if (physics.chemical() != null) {
      ChemicalPotential chemical = physics.chemical();
      physics =
          physics.withChemical(
              new ChemicalPotential(state.mu(), chemical.temperature(), chemical.fixed()));
    }
    Simulation simulation =
        new Simulation(setting.lattice(), physics.theory(), setting.stepping(), setting.threads());
    for (String field : physics.fields()) {
      double[] values = state.get(field).toArray();
      simulation.write(field, 0, values, values.length);
    }
    return new SimulationRun(setting, simulation);
  }

  @Override
  public void read(String name, long firstSite, double[] values, int count) {
    simulation.read(name, firstSite, values, count);
  }

  @Override
  public void adopt(Provenance provenance) {
    simulation.adopt(provenance);
  }

  @Override
  public void advance(int steps) {
    simulation.advance(steps);
  }

  @Override
  public void stepBack() {
    simulation.stepBack();
  }

  @Override
  public Reading observe() {
    return simulation.observe();
  }

  @Override
  public Reading observeAndStep() {
    return simulation.observeAndStep();
  }

  @Override
  public ShellTable shells() {
    return simulation.shells();
  }

  @Override
  public Epoch epoch() {
    return simulation.epoch();
  }

  @Override
  public void close() {
    simulation.close();
  }
}
