package org.axlat.kernel.internal;

import org.axlat.kernel.Axion;
import org.axlat.kernel.Field;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.blocks.BlockGrid;
import org.axlat.kernel.internal.blocks.Layout;
import org.axlat.kernel.internal.parallel.Team;
import org.axlat.kernel.internal.stencil.Parameters;

/** The fields of a model on a grid. It knows nothing of steps taken; {@link Evolution} does. */
public final class Fields implements State, AutoCloseable {
  final BlockGrid grid;
  final Parameters parameters = new Parameters();
  final Meter meter;
  final Leapfrog leapfrog;

  private final Lattice lattice;
  private final Model model;
  private boolean warm;

  public Fields(Layout layout, Model model, double dt) {
    this.lattice = layout.lattice();
    this.model = model;
    setParameters(dt);
    grid = new BlockGrid(layout, Slots.ofStep(model), parameters);
    meter = new Meter(grid, parameters, lattice, model);
    leapfrog = Leapfrog.atGivenMu(grid, model);
  }

  /** Returns the off-heap bytes that they take. */
  public static long bytes(Layout layout, Model model) {
    return layout.bytes(Long.bitCount(Slots.ofStep(model)));
  }

  /** To be called before a sweep. Only the first call can wait. */
  void awaitWarmUp() {
    if (!warm) {
      WarmUp.await(model, lattice);
      warm = true;
    }
  }

  private void setParameters(double dt) {
    parameters.dt = dt;
    parameters.dx = lattice.dx();
    parameters.dxInverse = 1 / lattice.dx();
    parameters.externalField = lattice.externalField();
    parameters.e2 = model.e2();
    Higgs higgs = model.higgs();
    if (higgs != null) {
      parameters.m2 = higgs.m2();
      parameters.lambda = higgs.lambda();
    }
    if (model.coupling() instanceof Axion axion) {
      parameters.g = 1 / (4 * Math.PI * Math.PI * axion.scale());
      parameters.cs2 = axion.cs2();
      parameters.axionMass2 = axion.mass() * axion.mass();
      parameters.decayConstant = axion.decayConstant().orElse(1);
      parameters.decayConstantInverse = 1 / parameters.decayConstant;
    }
  }

  @Override
  public Lattice lattice() {
    return lattice;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public double dt() {
    return parameters.dt;
  }

  @Override
  public Team team() {
    return grid.team();
  }

  @Override
  public void clear() {
    grid.clear();
  }

  @Override
  public void readRow(Field field, int y, int z, double[] values) {
    grid.readRow(Slots.of(field), y, z, values);
  }

  @Override
  public void writeRow(Field field, int y, int z, double[] values) {
    grid.writeRow(Slots.of(field), y, z, values);
  }

  @Override
  public void refresh() {
    long state = Slots.ofState(model);
    grid.refresh(state, state);
    parameters.kick = parameters.dt / 2;
  }

  @Override
  public RowReader reader(int member) {
    return new DerivedFields(grid, model, member);
  }

  @Override
  public void stepUncoupled(double kickDt, double driftDt) {
    awaitWarmUp();
    parameters.kick = kickDt;
    parameters.drift = driftDt;
    // The same stencil as in the run to come, which spares the JIT one of its longest tasks.
    parameters.mu = 0;
    leapfrog.take(1);
  }

  @Override
  public Energies uncoupledEnergies() {
    return meter.uncoupledEnergies();
  }

  @Override
  public void close() {
    grid.close();
  }
}
