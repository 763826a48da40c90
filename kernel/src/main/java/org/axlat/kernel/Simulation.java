package org.axlat.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.engine.DerivedField;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Limits;
import org.axlat.kernel.internal.engine.Program;
import org.axlat.kernel.internal.engine.Retrace;
import org.axlat.kernel.internal.engine.SiteRanges;
import org.axlat.kernel.internal.engine.Staggering;
import org.axlat.kernel.internal.engine.StepFailure;
import org.axlat.kernel.internal.engine.WarmUp;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.shells.SpectraMeter;
import org.axlat.kernel.internal.starts.BunchDaviesStart;
import org.axlat.kernel.internal.starts.GaussProjection;
import org.axlat.kernel.internal.starts.Interpolation;
import org.axlat.kernel.internal.starts.Scratch;
import org.axlat.kernel.internal.starts.ThermalStart;
import org.axlat.kernel.internal.starts.VacuumStart;
import org.axlat.kernel.internal.starts.WaveStart;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a theory on a lattice, and their evolution in time.
 *
 * <p>It owns off-heap memory and threads until it is closed. It takes one call at a time: another,
 * from a second thread or a callback, gets an {@link IllegalStateException}. A call that throws
 * changes nothing, but for one that ends in an {@link EvolutionException}. The same input gives the
 * same bits for any number of threads and ranks, and any vector width.
 */
public final class Simulation implements AutoCloseable {
  /** The most threads that can be asked for. */
  public static final int MAX_THREADS = 4096;

  private final Lattice lattice;
  private final Theory theory;
  private final Stepping stepping;
  private final Gate gate = new Gate();
  private final Run run;
  private @Nullable Model model;

  /**
   * Makes a simulation at step 0 with all fields zero.
   *
   * @throws IllegalArgumentException unless dt is above 0 and below {@link Model#stabilityLimit}
   */
  public Simulation(Lattice lattice, Model model, double dt, int threads) {
    this(lattice, Theory.of(model), stable(lattice, Theory.of(model), dt, 2), threads);
    this.model = model;
  }

  /** The same for any theory. With expansion, dt is held to the limit only by a start at s = 1. */
  public Simulation(Lattice lattice, Theory theory, Stepping stepping, int threads) {
    this(lattice, theory, stepping, threads, Cluster.alone());
  }

  /**
   * The same, spread over the ranks of a cluster. They must all make the same calls. Site values
   * are read and written on rank 0: the others pass an array of the same length as room to work in.
   */
  public Simulation(
      Lattice lattice, Theory theory, Stepping stepping, int threads, Cluster cluster) {
    this.lattice = lattice;
    this.theory = theory;
    this.stepping = stepping;
    Layout layout = layout(lattice, threads, cluster);
    Program program = theory.program(layout, stepping);
    if (!program.equations().isExpanding()) {
      requireStable();
    }
    run = new Run(program, layout, cluster.ranks());
  }

  private void requireStable() {
    var _ = stable(lattice, theory, stepping.dt(), stepping.order());
  }

  private static Stepping stable(Lattice lattice, Theory theory, double dt, int order) {
    double limit = theory.stabilityLimit(lattice, order);
    Require.that(dt > 0 && dt < limit, "dt", dt, "above 0 and below the stability limit " + limit);
    return new Stepping(dt, order);
  }

  private static Layout layout(Lattice lattice, int threads, Cluster cluster) {
    Require.that(
        threads >= 1 && threads <= MAX_THREADS, "threads", threads, "from 1 to " + MAX_THREADS);
    return Layout.of(lattice.box(), threads, cluster.size(), cluster.rank());
  }

  private static Equations equations(Layout layout, Theory theory) {
    return theory.program(layout, new Stepping(1)).equations();
  }

  /** Returns the off-heap bytes that such a simulation needs at its peak, without spectra. */
  public static long bytesNeeded(Lattice lattice, Model model, int threads) {
    return bytesNeeded(lattice, Theory.of(model), threads);
  }

  /** The same. A start over fields that are not all zero keeps a copy of them until it is done. */
  public static long bytesNeeded(Lattice lattice, Theory theory, int threads) {
    return bytesNeeded(lattice, theory, threads, Cluster.alone());
  }

  /** The same on this rank. */
  public static long bytesNeeded(Lattice lattice, Theory theory, int threads, Cluster cluster) {
    Layout layout = layout(lattice, threads, cluster);
    return Grid.bytes(layout, theory.program(layout, new Stepping(1)).halos(layout))
        + Scratch.bytesNeeded(layout);
  }

  /** Returns the further off-heap bytes that {@link #spectra} needs while it runs. */
  public static long bytesNeededForSpectra(Lattice lattice) {
    return bytesNeededForSpectra(lattice, Theory.of(1));
  }

  /** The same for {@link #shells}. */
  public static long bytesNeededForSpectra(Lattice lattice, Theory theory) {
    return bytesNeededForSpectra(lattice, theory, Cluster.alone());
  }

  /** The same on this rank. */
  public static long bytesNeededForSpectra(Lattice lattice, Theory theory, Cluster cluster) {
    Layout layout = layout(lattice, 1, cluster);
    return SpectraMeter.bytesNeeded(equations(layout, theory), layout);
  }

  /**
   * Returns the further off-heap bytes on this rank that reading a field holds until the next step.
   * Unless the drift is one straight line, Q, K and K_0_before come from a second state that runs
   * the last step backwards.
   */
  public static long bytesNeededToRead(
      Lattice lattice, Theory theory, Stepping stepping, String name, Cluster cluster) {
    Layout layout = layout(lattice, 1, cluster);
    Equations equations = theory.program(layout, stepping).equations();
    DerivedField field = equations.outputs.derived().get(name);
    return field != null && field.looksBack() ? Retrace.bytes(equations, layout) : 0;
  }

  /**
   * Has the JIT compile a model's loops in the background. It is optional, and saves the more time
   * the earlier it is called.
   */
  public static void prepare(Lattice lattice, Model model) {
    prepare(lattice, Theory.of(model), new Stepping(1), 1);
  }

  /** The same for any theory. Many threads change the shape of the blocks, and so the loops. */
  public static void prepare(Lattice lattice, Theory theory, Stepping stepping, int threads) {
    prepare(lattice, theory, stepping, threads, Cluster.alone());
  }

  /** The same on this rank. */
  public static void prepare(
      Lattice lattice, Theory theory, Stepping stepping, int threads, Cluster cluster) {
    Layout layout = layout(lattice, threads, cluster);
    WarmUp.begin(theory.program(layout, stepping), layout);
  }

  /** Returns the loops that the kernel compiles for a run, as source that people can read. */
  public static String loops(Lattice lattice, Theory theory, Stepping stepping) {
    return theory.program(layout(lattice, 1, Cluster.alone()), stepping).source();
  }

  /** Returns the lattice. */
  public Lattice lattice() {
    return lattice;
  }

  /** Returns the model, if it was made from one; {@link #theory} always works. */
  public Model model() {
    if (model == null) {
      throw new IllegalStateException("this simulation was made from a theory, and has no model");
    }
    return model;
  }

  /** Returns the theory. */
  public Theory theory() {
    return theory;
  }

  /** Returns the time step and the order. */
  public Stepping stepping() {
    return stepping;
  }

  /** Returns the time step. */
  public double dt() {
    return stepping.dt();
  }

  /** Returns the threads in use: fewer than asked for if more would not speed up this lattice. */
  public int threads() {
    return run.grid.team().size();
  }

  /** Returns the steps taken since the start. */
  public long step() {
    return run.engine.step();
  }

  /** Returns the program time. */
  public double time() {
    return run.engine.time();
  }

  /** Returns s. It costs nothing. */
  public double scaleFactor() {
    return run.engine.scaleFactor();
  }

  /** Returns the time, s and H. */
  public Epoch epoch() {
    try (Gate _ = gate.enter()) {
      return new Epoch(time(), scaleFactor(), run.valid().hubble());
    }
  }

  /** Starts a new run from vacuum fluctuations. */
  public void start(Vacuum vacuum) {
    start(vacuum, Map.of());
  }

  /** The same, with some of {@link Theory#uniformValues} added to the background. */
  public void start(Vacuum vacuum, Map<String, Double> uniform) {
    Map<String, Double> values = run.uniform(vacuum.background(), uniform);
    startWith(() -> VacuumStart.fill(run.engine, vacuum.seed(), vacuum.cutoff(), values));
  }

  /** Starts a new run from the vacuum of an expanding universe. */
  public void start(BunchDavies vacuum) {
    Map<String, Double> values = run.uniform(Background.NONE, vacuum.uniform());
    Require.that(
        theory.fluctuating().containsAll(vacuum.fluctuate()),
        "fluctuate",
        vacuum.fluctuate(),
        "among " + theory.fluctuating());
    startWith(
        () ->
            BunchDaviesStart.fill(
                run.engine, vacuum.seed(), vacuum.cutoff(), vacuum.fluctuate(), values));
  }

  /** Starts a new run from one helical mode. */
  public void start(Wave wave) {
    start(wave, Map.of());
  }

  /** The same, with some of {@link Theory#uniformValues} added to the background. */
  public void start(Wave wave, Map<String, Double> uniform) {
    Map<String, Double> values = run.uniform(wave.background(), uniform);
    int[] mode = {wave.modeX(), wave.modeY(), wave.modeZ()};
    startWith(() -> WaveStart.fill(run.engine, mode, wave.helicity(), wave.amplitude(), values));
  }

  /**
   * Starts a new run from a thermal state.
   *
   * @param progress gets the number of trajectories done; an exception from it ends the sampling
   */
  public ThermalReport start(Thermal thermal, IntConsumer progress) {
    return start(thermal, Map.of(), progress);
  }

  /** The same, with some of {@link Theory#uniformValues} added to the background. */
  public ThermalReport start(Thermal thermal, Map<String, Double> uniform, IntConsumer progress) {
    Map<String, Double> values = run.uniform(thermal.background(), uniform);
    try (Gate _ = gate.enter()) {
      requireStable();
      ThermalStart.Report report =
          run.start(
              () ->
                  ThermalStart.fill(
                      run.engine,
                      thermal.seed(),
                      thermal.temperature(),
                      thermal.trajectories(),
                      values,
                      progress));
      return new ThermalReport(
          report.trajectories(),
          report.acceptance(),
          report.meanBoltzmannFactor(),
          report.kineticRatio(),
          report.driftSigmas());
    }
  }

  private void startWith(Runnable filling) {
    try (Gate _ = gate.enter()) {
      requireStable();
      run.start(
          () -> {
            filling.run();
            return true;
          });
    }
  }

  /**
   * Starts a new run from the Fourier interpolation of the same theory on a coarser lattice of the
   * same box, at its time, s and H. The theory must have no Higgs field.
   */
  public void interpolateFrom(Simulation coarse) {
    try (Gate _ = gate.enter();
        Gate _ = coarse.gate.enter()) {
      Engine source = coarse.run.valid();
      OptionalDouble hubble = OptionalDouble.of(source.hubble());
      Runnable restart = () -> run.engine.restartAt(source.time(), source.scaleFactor(), hubble);
      run.start(
          restart,
          () -> {
            Interpolation.fill(run.engine, source);
            restart.run();
            return true;
          });
    }
  }

  /** Moves the momenta onto Gauss's law. The state becomes step 0 of a new run. */
  public void projectOntoGaussLaw() {
    try (Gate _ = gate.enter()) {
      GaussProjection.check(run.valid());
      run.change();
      boolean expanding = run.engine.equations().isExpanding();
      if (expanding || step() == 0) {
        run.engine.restartHere();
      } else {
        run.engine.restart();
      }
      GaussProjection.apply(run.engine);
    }
  }

  /**
   * Sets count sites of a field, from firstSite on, to the first count values. The state becomes
   * step 0 of a new run, unless {@link #resume} follows.
   */
  public void write(Field field, long firstSite, double[] values, int count) {
    write(field.column(), firstSite, values, count);
  }

  /**
   * The same for one of {@link Theory#fields}. The fields are taken to be stored for this dt and
   * scheme at time 0, unless {@link #adopt} says otherwise.
   */
  public void write(String field, long firstSite, double[] values, int count) {
    try (Gate _ = gate.enter()) {
      Slot slot = run.field(field);
      checkRange(firstSite, values, count);
      run.replace();
      run.engine.restart();
      SiteRanges.write(run.grid, slot, firstSite, values, count);
    }
  }

  /**
   * Gives the fields of some {@link Theory#uniformValues} one value each, at the present time. The
   * state becomes step 0 of a run that keeps that time, s and H.
   */
  public void setUniform(Map<String, Double> uniform) {
    try (Gate _ = gate.enter()) {
      Map<Slot, Expr> values = new HashMap<>();
      uniform.forEach(
          (name, value) -> {
            Require.finite(name, value);
            Map<String, Slot> slots = run.engine.equations().uniformValues();
            values.put(Require.present(slots, name, "uniform value"), Expr.number(value));
          });
      Engine engine = run.valid();
      // Checked beforehand, so that no copy of the fields is needed to go back to.
      run.requireFinitePotentials(values);
      run.change();
      engine.restartHere();
      Staggering.synchronise(engine, dt(), theory.isImplicit());
      engine.interpreter().assign(values);
      Staggering.stagger(engine);
    } catch (StepFailure e) {
      throw run.failed(e);
    }
  }

  /**
   * Makes written fields step 0 of a run that goes on from their physical state: it brings them to
   * one time, and then to where this dt and scheme store them. Gauss's law is kept.
   */
  public void adopt(Provenance provenance) {
    try (Gate _ = gate.enter()) {
      Engine engine = run.valid();
      run.requireFinitePotentials(Map.of());
      run.change();
      provenance
          .epoch()
          .ifPresentOrElse(
              at -> engine.restartAt(at.time(), at.scaleFactor(), OptionalDouble.of(at.hubble())),
              engine::restart);
      boolean wasImplicit =
          provenance.scheme() == AxionField.Scheme.IMPLICIT
              && theory.find(AxionField.class).isPresent();
      if (provenance.dt() != dt() || wasImplicit != theory.isImplicit()) {
        if (provenance.dt() > 0) {
          Staggering.synchronise(engine, provenance.dt(), wasImplicit);
        }
        Staggering.stagger(engine);
      }
    } catch (StepFailure e) {
      throw run.failed(e);
    }
  }

  /** Puts count sites of a field or derived field, from firstSite on, at the start of values. */
  public void read(SiteValue value, long firstSite, double[] values, int count) {
    read(value.column(), firstSite, values, count);
  }

  /** The same for one of {@link Theory#fields} or {@link Theory#derivedFields}. */
  public void read(String name, long firstSite, double[] values, int count) {
    try (Gate _ = gate.enter()) {
      checkRange(firstSite, values, count);
      run.read(name, firstSite, values, count);
    }
  }

  private void checkRange(long firstSite, double[] values, int count) {
    Objects.checkFromIndexSize(firstSite, count, lattice.sites());
    Objects.checkFromIndexSize(0, count, values.length);
  }

  /** Returns what must be stored beside a {@link Model}'s fields for {@link #resume(Bookmark)}. */
  public Bookmark bookmark() {
    return Released.bookmark(resumption());
  }

  /** Returns what must be stored beside the fields for {@link #resume(Resumption)}. */
  public Resumption resumption() {
    try (Gate _ = gate.enter()) {
      return new Resumption(step(), run.valid().remembered());
    }
  }

  /** Goes on with an earlier run, once its fields have been written. */
  public void resume(Bookmark bookmark) {
    resume(Resumption.of(bookmark));
  }

  /** The same for any theory. */
  public void resume(Resumption resumption) {
    try (Gate _ = gate.enter()) {
      run.valid().resume(resumption.step(), resumption.numbers());
      run.change();
    }
  }

  /**
   * Takes steps. Fields that have turned non-finite show in {@link Reading#isFinite}; so does a
   * link angle beyond 3e12, which has lost its digits.
   *
   * @throws EvolutionException if the axion model's implicit solve fails. Only a new start or newly
   *     written fields can follow
   */
  public void advance(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("steps is " + steps + ", but must be 0 or more");
    }
    try (Gate _ = gate.enter()) {
      run.change();
      run.valid().advance(steps);
    } catch (StepFailure e) {
      throw run.failed(e);
    }
  }

  /** Undoes a step, to rounding. It is for checks, and leaves gravitational waves as they are. */
  public void stepBack() {
    try (Gate _ = gate.enter()) {
      if (theory.isImplicit() || step() == 0) {
        throw new IllegalStateException("only a step of an explicit scheme can be undone");
      }
      run.change();
      run.valid().stepBack();
    }
  }

  /** Returns those observables that {@link Observable} has. */
  public Measurement measure() {
    return Released.measurement(observe());
  }

  /** Returns the observables. It costs about as much as a step, and changes nothing. */
  public Reading observe() {
    try (Gate _ = gate.enter()) {
      return new Reading(step(), time(), run.valid().row());
    }
  }

  /** Returns the same bits as {@link #observe} and then takes a step, in one pass over memory. */
  public Reading observeAndStep() {
    try (Gate _ = gate.enter()) {
      run.change();
      return new Reading(step(), time(), run.valid().rowAndStep());
    } catch (StepFailure e) {
      throw run.failed(e);
    }
  }

  /** Returns those spectra that {@link Spectrum} has. */
  public Spectra spectra() {
    return Released.spectra(shells());
  }

  /** Returns the spectra. It changes nothing. */
  public ShellTable shells() {
    try (Gate _ = gate.enter()) {
      run.valid().settleForOutput();
      Map<String, List<Double>> columns = new LinkedHashMap<>();
      SpectraMeter.measure(run.engine)
          .forEach((name, values) -> columns.put(name, Arrays.stream(values).boxed().toList()));
      return new ShellTable(step(), time(), columns);
    }
  }

  /** Returns the bounds that the present fields and s set on dt. It costs a few steps. */
  public List<StepLimit> stepLimits() {
    try (Gate _ = gate.enter()) {
      return Limits.of(run.valid()).stream()
          .map(limit -> new StepLimit(limit.cause(), limit.largest(), limit.advised()))
          .toList();
    }
  }

  /** Frees the memory and the threads. */
  @Override
  public void close() {
    boolean first = gate.shut();
    try (gate) {
      if (first) {
        run.close();
      }
    }
  }
}
