package org.axlat.driver.cluster;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.axlat.driver.cluster.Order.Plain;
import org.axlat.kernel.BunchDavies;
import org.axlat.kernel.Epoch;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Provenance;
import org.axlat.kernel.Reading;
import org.axlat.kernel.Resumption;
import org.axlat.kernel.ShellTable;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.StepLimit;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.ThermalReport;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;

/** A {@link Simulation}, with the same methods, whose calls the whole {@link Crew} makes. */
public final class SharedSimulation implements AutoCloseable {
  private final Crew crew;
  private final int id;
  private final Simulation share;

  SharedSimulation(Crew crew, int id, Simulation share) {
    this.crew = crew;
    this.id = id;
    this.share = share;
  }

  /** Returns the simulation itself, which only a crew of one holds whole. */
  public Simulation whole() {
    if (crew.size() > 1) {
      throw new IllegalStateException("this simulation is spread over ranks");
    }
    return share;
  }

  public Crew crew() {
    return crew;
  }

  public Lattice lattice() {
    return share.lattice();
  }

  public Theory theory() {
    return share.theory();
  }

  public Stepping stepping() {
    return share.stepping();
  }

  /** Returns those of rank 0. */
  public int threads() {
    return share.threads();
  }

  public long step() {
    return share.step();
  }

  public double time() {
    return share.time();
  }

  public double scaleFactor() {
    return share.scaleFactor();
  }

  public Epoch epoch() {
    return ask(Plain.EPOCH, share::epoch);
  }

  public void start(Vacuum vacuum, Map<String, Double> uniform) {
    perform(new Order.StartVacuum(vacuum, uniform), () -> share.start(vacuum, uniform));
  }

  public void start(Wave wave, Map<String, Double> uniform) {
    perform(new Order.StartWave(wave, uniform), () -> share.start(wave, uniform));
  }

  public ThermalReport start(Thermal thermal, Map<String, Double> uniform, IntConsumer progress) {
    return ask(
        new Order.StartThermal(thermal, uniform), () -> share.start(thermal, uniform, progress));
  }

  public void start(BunchDavies vacuum) {
    perform(new Order.StartBunchDavies(vacuum), () -> share.start(vacuum));
  }

  public void interpolateFrom(SharedSimulation coarse) {
    perform(new Order.InterpolateFrom(coarse.id), () -> share.interpolateFrom(coarse.share));
  }

  public void projectOntoGaussLaw() {
    perform(Plain.PROJECT_ONTO_GAUSS_LAW, share::projectOntoGaussLaw);
  }

  public void write(String field, long firstSite, double[] values, int count) {
    perform(
        new Order.Write(field, firstSite, count),
        () -> share.write(field, firstSite, values, count));
  }

  public void read(String name, long firstSite, double[] values, int count) {
    perform(
        new Order.Read(name, firstSite, count), () -> share.read(name, firstSite, values, count));
  }

  public void setUniform(Map<String, Double> uniform) {
    perform(new Order.SetUniform(uniform), () -> share.setUniform(uniform));
  }

  public void adopt(Provenance provenance) {
    perform(new Order.Adopt(provenance), () -> share.adopt(provenance));
  }

  public Resumption resumption() {
    return ask(Plain.RESUMPTION, share::resumption);
  }

  public void resume(Resumption resumption) {
    perform(new Order.Resume(resumption), () -> share.resume(resumption));
  }

  public void advance(long steps) {
    perform(new Order.Advance(steps), () -> share.advance(steps));
  }

  public Reading observe() {
    return ask(Plain.OBSERVE, share::observe);
  }

  public Reading observeAndStep() {
    return ask(Plain.OBSERVE_AND_STEP, share::observeAndStep);
  }

  public ShellTable shells() {
    return ask(Plain.SHELLS, share::shells);
  }

  public List<StepLimit> stepLimits() {
    return ask(Plain.STEP_LIMITS, share::stepLimits);
  }

  @Override
  public void close() {
    perform(Plain.CLOSE, share::close);
  }

  private <T> T ask(Order.Call call, Supplier<T> ownPart) {
    return crew.ask(new Order.On(id, call), ownPart);
  }

  private void perform(Order.Call call, Runnable ownPart) {
    crew.perform(new Order.On(id, call), ownPart);
  }
}
