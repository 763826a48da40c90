package org.axlat.verification.trial;

import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Field;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.SiteValue;
import org.axlat.verification.reference.State;

/** What the checks examine. The tests put faulty kernels here, to see each check fail. */
public interface Kernel {
  /** The product's own, through its public interface. */
  Kernel SIMD = SimulationRun::open;

  Run start(Case setting, State state);

  default State evolve(Case setting, State state, int steps) {
    try (Run run = start(setting, state)) {
      run.advance(steps);
      return run.state();
    }
  }

  /** A {@link Simulation} as a run. */
  record SimulationRun(Case setting, Simulation simulation) implements Run {
    private static Run open(Case given, State state) {
      Case setting =
          given.model().coupling() instanceof ChemicalPotential chemical
              ? given.withCoupling(
                  new ChemicalPotential(state.mu(), chemical.temperature(), chemical.fixed()))
              : given;
      Simulation simulation =
          new Simulation(setting.lattice(), setting.model(), setting.dt(), setting.threads());
      for (Field field : setting.model().fields()) {
        double[] values = state.get(field).toArray();
        simulation.write(field, 0, values, values.length);
      }
      return new SimulationRun(setting, simulation);
    }

    @Override
    public void read(SiteValue value, long firstSite, double[] values, int count) {
      simulation.read(value, firstSite, values, count);
    }

    @Override
    public void advance(int steps) {
      simulation.advance(steps);
    }

    @Override
    public Measurement measure() {
      return simulation.measure();
    }

    @Override
    public void close() {
      simulation.close();
    }
  }
}
