package org.axlat.kernel;

import java.util.Objects;
import java.util.function.IntConsumer;
import org.axlat.kernel.internal.Evolution;
import org.axlat.kernel.internal.Fields;
import org.axlat.kernel.internal.SiteRanges;
import org.axlat.kernel.internal.WarmUp;
import org.axlat.kernel.internal.blocks.Layout;
import org.axlat.kernel.internal.spectra.SpectraMeter;
import org.axlat.kernel.internal.start.GaussProjection;
import org.axlat.kernel.internal.start.Scratch;
import org.axlat.kernel.internal.start.ThermalStart;
import org.axlat.kernel.internal.start.VacuumStart;
import org.axlat.kernel.internal.start.WaveStart;

/**
 * The fields of a model on a lattice, and their evolution in time.
 *
 * <p>It owns off-heap memory and threads until it is closed. One thread at a time may use it. The
 * same input gives the same bits for any number of threads and any vector width.
 */
public final class Simulation implements AutoCloseable {
  /** The most threads that can be asked for. */
  public static final int MAX_THREADS = 4096;

  private final Fields fields;
  private final Evolution evolution;

  /**
   * Makes a simulation at step 0 with all fields zero.
   *
   * @throws IllegalArgumentException unless dt is above 0 and below {@link Model#stabilityLimit}
   */
  public Simulation(Lattice lattice, Model model, double dt, int threads) {
    double limit = model.stabilityLimit(lattice);
    Require.that(dt > 0 && dt < limit, "dt", dt, "above 0 and below the stability limit " + limit);
    fields = new Fields(layout(lattice, threads), model, dt);
    evolution = new Evolution(fields);
  }

  private static Layout layout(Lattice lattice, int threads) {
    Require.that(
        threads >= 1 && threads <= MAX_THREADS, "threads", threads, "from 1 to " + MAX_THREADS);
    return Layout.of(lattice, threads);
  }

  /** Returns the off-heap bytes that such a simulation needs at its peak, without spectra. */
  public static long bytesNeeded(Lattice lattice, Model model, int threads) {
    return Fields.bytes(layout(lattice, threads), model) + Scratch.bytesNeeded(lattice);
  }

  /** Returns the further off-heap bytes that {@link #spectra} needs while it runs. */
  public static long bytesNeededForSpectra(Lattice lattice) {
    return SpectraMeter.bytesNeeded(lattice);
  }

  /**
   * Has the JIT compile a model's stencils in the background. It is optional, and saves the more
   * time the earlier it is called.
   */
  public static void prepare(Lattice lattice, Model model) {
    WarmUp.begin(lattice, model);
  }

  /** Returns the lattice. */
  public Lattice lattice() {
    return fields.lattice();
  }

  /** Returns the model. */
  public Model model() {
    return fields.model();
  }

  /** Returns the time step. */
  public double dt() {
    return fields.dt();
  }

  /** Returns the threads in use: fewer than asked for if more would not speed up this lattice. */
  public int threads() {
    return fields.team().size();
  }

  /** Returns the steps taken since the start. */
  public long step() {
    return evolution.step();
  }

  /** Starts a new run from vacuum fluctuations. */
  public void start(Vacuum vacuum) {
    restart();
    VacuumStart.fill(fields, vacuum);
  }

  /** Starts a new run from one helical mode. */
  public void start(Wave wave) {
    restart();
    WaveStart.fill(fields, wave);
  }

  /**
   * Starts a new run from a thermal state.
   *
   * @param progress gets the number of trajectories done; an exception from it ends the sampling
   */
  public ThermalReport start(Thermal thermal, IntConsumer progress) {
    restart();
    return ThermalStart.fill(fields, thermal, progress);
  }

  /** Moves the momenta onto Gauss's law. The state becomes step 0 of a new run. */
  public void projectOntoGaussLaw() {
    restart();
    GaussProjection.apply(fields);
  }

  private void restart() {
    evolution.restart();
    fields.refresh();
  }

  /**
   * Sets count sites of a field, from firstSite on, to the first count values. The state becomes
   * step 0 of a new run, unless {@link #resume} follows.
   */
  public void write(Field field, long firstSite, double[] values, int count) {
    checkRange(field, firstSite, values, count);
    evolution.restart();
    SiteRanges.write(fields, field, firstSite, values, count);
  }

  /** Puts count sites of a field or derived field, from firstSite on, at the start of values. */
  public void read(SiteValue value, long firstSite, double[] values, int count) {
    checkRange(value, firstSite, values, count);
    if (value instanceof Derived) {
      fields.refresh();
    }
    SiteRanges.read(fields, value, firstSite, values, count);
  }

  private void checkRange(SiteValue value, long firstSite, double[] values, int count) {
    if (value instanceof Field field && !field.existsIn(model())) {
      throw new IllegalArgumentException("this model has no field " + field.column());
    }
    Objects.checkFromIndexSize(firstSite, count, lattice().sites());
    Objects.checkFromIndexSize(0, count, values.length);
  }

  /** Returns what must be stored beside the fields for {@link #resume}. */
  public Bookmark bookmark() {
    return evolution.bookmark();
  }

  /** Goes on with an earlier run, once its fields have been written. */
  public void resume(Bookmark bookmark) {
    evolution.resume(bookmark);
  }

  /**
   * Takes steps. Fields that have turned non-finite show in {@link Measurement#isFinite}; so does a
   * link angle beyond 3e12, which has lost its digits.
   *
   * @throws EvolutionException if the axion model's implicit solve fails
   */
  public void advance(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("steps is " + steps + ", but must be 0 or more");
    }
    evolution.advance(steps);
  }

  /** Returns the observables. It costs about as much as a step, and changes nothing. */
  public Measurement measure() {
    return evolution.measure();
  }

  /** Returns the spectra. It changes nothing. */
  public Spectra spectra() {
    evolution.settle();
    fields.refresh();
    return new Spectra(step(), (double) step() * dt(), SpectraMeter.measure(fields));
  }

  /** Frees the memory and the threads. */
  @Override
  public void close() {
    fields.close();
  }
}
