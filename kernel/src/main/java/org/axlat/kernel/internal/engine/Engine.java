package org.axlat.kernel.internal.engine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A run: the fields of some equations on a grid, its step, and what it remembers beside them. Every
 * call that touches the fields is collective.
 */
public final class Engine {
  private static final String TIME_AT_START = "time_at_start";

  private final Equations equations;
  private final Program program;
  private final Parameters parameters;
  private final Composition composition;
  private final double dt;
  private final Grid grid;
  private final Interpreter interpreter;
  private final Tabulator tabulator;
  private final Stepper stepper;
  private final Meter meter;
  private final Solver.@Nullable Bound solver;
  private long step;
  private double timeAtStart;
  private double scaleAtStart = 1;
  private OptionalDouble hubbleAtStart = OptionalDouble.empty();
  private boolean hasBegun;

  /** The grid must have the {@link Program#halos}, and may have more. Its owner closes it. */
  public Engine(Program program, Grid grid) {
    this.program = program;
    this.grid = grid;
    equations = program.equations();
    parameters = equations.parameters();
    composition = equations.composition();
    dt = equations.dt();
    interpreter = new Interpreter(grid, parameters);
    Passes passes = new Passes(grid, parameters);
    tabulator = new Tabulator(interpreter, passes);
    stepper = new Stepper(program, passes);
    meter = new Meter(program, interpreter);
    solver = equations.solver().map(own -> own.bind(program, passes)).orElse(null);
    restart();
  }

  /**
   * Returns the program of some sectors. It fuses stages, unless the ranks have shares so thin that
   * more is gained by computing while ghosts travel.
   */
  public static Program program(
      List<Sector> sectors, Layout layout, double dt, Composition composition) {
    return new Program(
        new Equations(sectors, layout.box(), dt, composition), !layout.ranks().hasThinParts());
  }

  /** Returns a leapfrog of other sectors on the same fields, to be used between two restarts. */
  public Engine with(List<Sector> sectors) {
    return new Engine(program(sectors, grid.layout(), dt, Composition.LEAPFROG), grid);
  }

  public Equations equations() {
    return equations;
  }

  public Program program() {
    return program;
  }

  public Grid grid() {
    return grid;
  }

  public Interpreter interpreter() {
    return interpreter;
  }

  public Tabulator tabulator() {
    return tabulator;
  }

  public long step() {
    return step;
  }

  public double time() {
    return timeAt(0);
  }

  private double timeAt(double shareOfStep) {
    return timeAtStart + ((double) step + shareOfStep) * dt;
  }

  public double scaleFactor() {
    return equations.clock().scaleFactor(time());
  }

  /** Makes the fields, as they will be when next used, step 0 of a run at time 0. */
  public void restart() {
    restartAt(0, 1, OptionalDouble.empty());
  }

  /** The same at a later moment. The symbols get their values of step 0, for starts to use. */
  public void restartAt(double time, double scaleFactor, OptionalDouble hubble) {
    step = 0;
    timeAtStart = time;
    scaleAtStart = scaleFactor;
    hubbleAtStart = hubble;
    hasBegun = false;
    stepper.forgetSums();
    equations.remembered.keySet().forEach(symbol -> parameters.set(symbol, 0));
    equations.stateSums.keySet().forEach(gather -> parameters.set(gather.total().symbol(), 0));
    parameters.set(Equations.TO_STEP, dt / 2);
    equations.clock().place(scaleFactor);
    stepper.define(time);
  }

  /** The same at the present moment. */
  public void restartHere() {
    if (hasBegun) {
      restartAt(time(), scaleFactor(), OptionalDouble.of(hubble()));
    } else {
      restartAt(timeAtStart, scaleAtStart, hubbleAtStart);
    }
  }

  /** Returns H. */
  public double hubble() {
    settle();
    return parameters.get(Equations.HUBBLE);
  }

  /** Finds what step 0 sets, if that is not known yet. */
  public void begin() {
    if (hasBegun) {
      return;
    }
    stepper.gatherSums();
    stepper.define(time());
    equations.remembered.forEach(
        (symbol, atStart) -> parameters.set(symbol, parameters.evaluate(atStart)));
    equations.clock().place(scaleAtStart);
    if (equations.isExpanding()) {
      stepper.define(time());
      meter.findPivots();
      stepper.row();
      equations.clock().begin(hubbleAtStart);
    }
    hasBegun = true;
  }

  /** Sets every symbol for the present state, as formulas on the {@link #interpreter} need. */
  public void settle() {
    begin();
    stepper.settle(time());
  }

  /** The same, with the values at the origin that rows and spectra take off. */
  public void settleForOutput() {
    settle();
    meter.findPivots();
  }

  /** Returns what must be stored beside the fields. */
  public Map<String, Double> remembered() {
    begin();
    Map<String, Double> numbers = new TreeMap<>(Map.of(TIME_AT_START, timeAtStart));
    equations.remembered.keySet().forEach(key -> numbers.put(key.name(), parameters.get(key)));
    return numbers;
  }

  /** Goes on with an earlier run. Changes nothing if a number is missing. */
  public void resume(long step, Map<String, Double> numbers) {
    for (Symbol symbol : equations.remembered.keySet()) {
      if (!numbers.containsKey(symbol.name())) {
        throw new IllegalArgumentException("this model needs " + symbol.name() + " to resume");
      }
    }
    restartAt(numbers.getOrDefault(TIME_AT_START, 0.0), 1, OptionalDouble.empty());
    equations
        .remembered
        .keySet()
        .forEach(k -> parameters.set(k, numbers.getOrDefault(k.name(), 0.0)));
    this.step = step;
    hasBegun = true;
  }

  /** Returns a way to put back all that the run knows beside its fields. */
  public Runnable mark() {
    if (hasBegun) {
      long then = step;
      Map<String, Double> numbers = remembered();
      return () -> resume(then, numbers);
    }
    double time = timeAtStart;
    double scale = scaleAtStart;
    OptionalDouble hubble = hubbleAtStart;
    return () -> restartAt(time, scale, hubble);
  }

  public void advance(long steps) {
    for (long left = steps; left > 0; ) {
      begin();
      stepper.settleForKick(time());
      int taken = 1;
      if (solver != null) {
        solver.step(step + 1);
      } else if (program.stepsPerPass() > 1) {
        taken = (int) Math.ceilDiv(left, Math.ceilDiv(left, program.stepsPerPass()));
        stepper.steps(taken, dt);
      } else {
        kickAndDrift(0, left < steps, 0);
        finishStep(left == 1);
      }
      step += taken;
      left -= taken;
    }
    stepper.finish();
  }

  /** A step's last kick is left to the next step's first, which has the same forces. */
  private void kickAndDrift(int number, boolean owes, int extra) {
    int drifts = composition.drifts();
    stepper.subStep(
        timeAt(composition.elapsed(number)),
        owes ? composition.storedKick(drifts) * dt : 0,
        composition.storedKick(number) * dt,
        composition.drift(number) * dt,
        extra
            | Stepper.DRIFT
            | (number == 0 ? Stepper.PASSIVE_KICK : 0)
            | (number == drifts / 2 ? Stepper.PASSIVE_DRIFT : 0));
  }

  private void finishStep(boolean withLastKick) {
    int drifts = composition.drifts();
    for (int number = 1; number < drifts; number++) {
      stepper.settleForKick(timeAt(composition.elapsed(number)));
      kickAndDrift(number, false, 0);
    }
    if (withLastKick && composition.storedKick(drifts) != 0) {
      stepper.settleForKick(timeAt(1));
      stepper.subStep(timeAt(1), composition.storedKick(drifts) * dt, 0, 0, 0);
    }
  }

  /** Undoes a step of the splitting, to rounding. Passive fields stay as they are. */
  public void stepBack() {
    begin();
    step--;
    for (int number = composition.drifts(); number >= 0; number--) {
      double time = timeAt(composition.elapsed(number));
      stepper.settleForKick(time);
      double drift = number == 0 ? 0 : -composition.drift(number - 1) * dt;
      stepper.subStep(
          time, 0, -composition.storedKick(number) * dt, drift, number == 0 ? 0 : Stepper.DRIFT);
    }
    stepper.finish();
  }

  /** Takes steps of any length and sign on fields that are all at one time, in flat space. */
  public void follow(Composition scheme, double length, int steps) {
    settle();
    for (int done = 0; done < steps; done++) {
      for (int number = 0; number < scheme.drifts(); number++) {
        double kick = (number == 0 && done > 0 ? 2 : 1) * scheme.kick(number);
        stepper.subStep(0, 0, kick * length, scheme.drift(number) * length, Stepper.DRIFT);
      }
    }
    stepper.subStep(0, 0, scheme.kick(scheme.drifts()) * length, 0, 0);
  }

  /** Returns the integral of the terms that each half holds fixed, of fields at one time. */
  public Map<Half, Double> energiesAsStored() {
    settleForOutput();
    parameters.set(Equations.TO_STEP, 0);
    stepper.row();
    parameters.set(Equations.TO_STEP, dt / 2);
    Map<Half, Double> energies = new EnumMap<>(Half.class);
    for (Energy energy : equations.energies()) {
      energies.merge(
          energy.half(), parameters.evaluate(energy.mean()) * grid.box().volume(), Double::sum);
    }
    return energies;
  }

  /** Returns the observables, in the order of the columns. */
  public Map<String, Double> row() {
    settleForOutput();
    stepper.row();
    stepper.define(time());
    return meter.read();
  }

  /** Returns the same, and takes a step in the same pass over memory. */
  public Map<String, Double> rowAndStep() {
    if (solver != null) {
      Map<String, Double> row = row();
      advance(1);
      return row;
    }
    begin();
    stepper.settleForKick(time());
    meter.findPivots();
    Runnable toRow = meter.keepState();
    kickAndDrift(0, false, Stepper.ROW);
    Runnable toStep = meter.keepState();
    toRow.run();
    stepper.define(time());
    Map<String, Double> row = meter.read();
    toStep.run();
    finishStep(true);
    stepper.finish();
    step++;
    return row;
  }

  /** Takes written fields from the end of a drift to where this run's scheme stores them. */
  void enterScheme() {
    if (solver != null) {
      solver.enter(interpreter);
    }
  }
}
