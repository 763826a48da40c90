package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Scalar;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Vec;
import org.axlat.kernel.internal.compiler.Gather;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Slot;
import org.jspecify.annotations.Nullable;

/** What the sectors of one model declare: its state and its motion, and its {@link #outputs}. */
public final class Equations {
  private static final Symbol STEP = new Symbol("dt", true);
  public static final Expr DT = STEP.expr();

  /** H at step n. */
  public static final Symbol HUBBLE = new Symbol("H");

  /** The kick that brings a stored state to one time: dt/2, or 0 where it is there already. */
  static final Symbol TO_STEP = new Symbol("half_kick");

  /** See {@link SubStep#owed}. */
  static final Symbol OWED = new Symbol("owed_kick");

  /** The rates and totals of the exact flow of one piece of the drift's energy. */
  record Flow(Map<Slot, Expr> rates, List<Gather> gathers) {}

  public final Outputs outputs = new Outputs();
  public final Beginnings beginnings = new Beginnings();

  final Map<Slot, Expr> kicks = new LinkedHashMap<>();
  final List<Gather> kickGathers = new ArrayList<>();
  final Map<String, Flow> flows = new LinkedHashMap<>();
  final Map<Slot, Expr> passiveKicks = new LinkedHashMap<>();
  final Map<Slot, Expr> passiveDrifts = new LinkedHashMap<>();
  final Map<Symbol, Expr> definitions = new LinkedHashMap<>();
  final Map<Symbol, Expr> remembered = new LinkedHashMap<>();
  final Map<Gather, Boolean> stateSums = new LinkedHashMap<>();

  private final List<Sector> sectors;
  private final Box box;
  private final Composition composition;
  private final boolean expanding;
  private final Parameters parameters = new Parameters();
  private final Map<Slot, Column> fields = new LinkedHashMap<>();
  private final Map<String, Slot> uniformValues = new LinkedHashMap<>();
  private final List<String> fluctuating = new ArrayList<>();
  private final List<Energy> energies = new ArrayList<>();
  private final List<Expr> charges = new ArrayList<>();
  private final List<Stress> stresses = new ArrayList<>();
  private final List<Stiffness> stiffnesses = new ArrayList<>();
  private final Map<String, Expr> finite = new LinkedHashMap<>();
  private final Map<Slot, Scalar> units = new HashMap<>();
  private Clock clock = Clock.STILL;
  private @Nullable Solver solver;
  private @Nullable Sector ledger;

  /**
   * A sector's part of the stress tensor: the sum of factor × vᵢvⱼ, with all fields at one time.
   */
  public record Stress(Expr factor, Vec vector) {}

  public Equations(List<Sector> sectors, Box box, double dt, Composition composition) {
    this.sectors = List.copyOf(sectors);
    this.box = box;
    this.composition = composition;
    expanding = sectors.stream().anyMatch(Sector::expands);
    parameters.set(STEP, dt);
    parameters.set(HUBBLE, 0);
    parameters.set(Operators.SPACING, box.dx());
    sectors.forEach(sector -> sector.declare(this));
    Expr total = Expr.ZERO;
    for (Energy energy : energies) {
      Expr density = energy.mean().times(scale(energy.power() - 3));
      outputs.observe(new Observable(energy.column(), Observable.Kind.ENERGY_PART, density));
      total = total.plus(density.kept());
    }
    outputs.observeEnergy(total);
    sectors.forEach(sector -> sector.complete(this));
  }

  // Numbers.

  /** Gives a symbol its value for the whole run, and returns it as a formula. */
  public Expr set(Symbol symbol, double value) {
    parameters.set(symbol, value);
    return symbol.expr();
  }

  /** Has a symbol follow from others before each kick and row, in the order of these calls. */
  public Expr define(Symbol symbol, Expr uniform) {
    definitions.put(symbol, uniform);
    return symbol.expr();
  }

  /** Makes a symbol part of the state, with its value at step 0. */
  public Expr remember(Symbol symbol, Expr atStart) {
    remembered.put(symbol, atStart);
    return symbol.expr();
  }

  /** Returns the mean of a formula in the fields that a kick holds fixed, known in every row. */
  public Expr meanOfState(Gather gather) {
    stateSums.putIfAbsent(gather, false);
    return gather.total().symbol().expr();
  }

  /** The same, and known before every kick too: it is gathered right behind each drift. */
  public Expr meanBeforeEachKick(Gather gather) {
    stateSums.put(gather, true);
    return gather.total().symbol().expr();
  }

  /** Returns s^(α + power) during one half of the step. */
  public Expr weight(Half half, int power) {
    return expanding ? half.lapse.expr().times(half.scale.power(power)) : Expr.ONE;
  }

  /** Returns a power of s at step n. */
  public Expr scale(int power) {
    return expanding ? Half.KICK.scale.power(power) : Expr.ONE;
  }

  /** Returns the largest eigenvalue of −Δ⁻Δ⁺. */
  public Expr shortestWave() {
    return Operators.PER_DX.squared().times(4.0 * box.extendedAxes().size());
  }

  // The state and its motion.

  public void field(Slot slot, String description) {
    fields.put(slot, new Column(slot.name(), description));
  }

  /** Lets a start give a field a uniform value under that name. */
  public void uniformValue(String name, Slot slot) {
    uniformValues.put(name, slot);
  }

  /** Names a set of fields that a start can give fluctuations. */
  public void fluctuates(String name) {
    fluctuating.add(name);
  }

  /** Adds a term to a slot's rate of change during the kick. The slot's own sector is first. */
  public void kick(Slot slot, Expr rate) {
    units.putIfAbsent(slot, rate.coefficient().invertiblePart());
    kicks.merge(slot, rate, Expr::plus);
  }

  /** The same during the drift, in the flow that one piece of an {@link Energy} makes. */
  public void drift(String flow, Slot slot, Expr rate) {
    flow(flow).rates().merge(slot, rate, Expr::plus);
  }

  /** A pair that nothing else feels takes one leapfrog step per step, whatever the order. */
  public void passive(Slot coordinate, Expr driftRate, Slot momentum, Expr kickRate) {
    passiveDrifts.put(coordinate, driftRate);
    passiveKicks.put(momentum, kickRate);
  }

  /** Has each kick gather a term that it holds fixed. */
  public void duringKick(Gather gather) {
    kickGathers.add(gather);
  }

  /** Has a flow gather a term, weighted with each stage's share of the drift. */
  public void duringDrift(String flow, Gather gather) {
    flow(flow).gathers().add(gather);
  }

  private Flow flow(String name) {
    return flows.computeIfAbsent(name, _ -> new Flow(new LinkedHashMap<>(), new ArrayList<>()));
  }

  public void energy(Energy energy) {
    energies.add(energy);
  }

  /** Adds a term to the right side of Gauss's law, for a stored state. */
  public void charge(Expr term) {
    charges.add(term);
  }

  public void stress(Expr factor, Vec vector) {
    stresses.add(new Stress(factor, vector));
  }

  public void stiffness(Stiffness stiffness) {
    stiffnesses.add(stiffness);
  }

  /** Has starts refused where a formula is not finite, by what users call it. */
  public void requireFinite(String name, Expr formula) {
    finite.put(name, formula);
  }

  public void use(Clock clock) {
    this.clock = clock;
  }

  public void use(Solver solver) {
    this.solver = solver;
  }

  /** Names the sector that keeps accounts while a step is retraced for a {@link DerivedField}. */
  public void retraceWith(Sector ledger) {
    this.ledger = ledger;
  }

  // What follows from all sectors.

  /** Returns a slot after a kick of some length. Most terms of a force need no multiplication. */
  Expr kicked(Slot slot, Expr length) {
    Scalar unit = units.getOrDefault(slot, Scalar.ONE);
    Expr force = Expr.node(Op.GROUP, kicks.getOrDefault(slot, Expr.ZERO).times(unit.inverse()));
    Expr before = Expr.load(slot);
    if (composition != Composition.LEAPFROG) {
      before = before.plus(force.times(OWED.expr()).times(unit)).kept();
    }
    return before.plus(force.times(length).times(unit)).kept();
  }

  /**
   * Returns what brings a slot to step n, for where a sum with the slot itself would lose digits.
   */
  public Expr halfKickOf(Slot slot) {
    return kicks.getOrDefault(slot, Expr.ZERO).times(TO_STEP.expr());
  }

  /** Returns a formula with all its fields brought to step n. */
  public Expr atStep(Expr formula) {
    Map<Slot, Expr> lag = solver == null ? Map.of() : restOfDrift(DT);
    Map<Slot, Expr> moved = new HashMap<>();
    for (Slot slot : Graph.slots(List.of(formula))) {
      if (kicks.containsKey(slot)) {
        moved.put(slot, kicked(slot, TO_STEP.expr()).plus(lag.getOrDefault(slot, Expr.ZERO)));
      } else if (passiveKicks.containsKey(slot)) {
        Expr rate = passiveKicks.getOrDefault(slot, Expr.ZERO);
        moved.put(slot, Expr.load(slot).plus(rate.times(TO_STEP.expr())));
      }
    }
    return Graph.substitution(moved).apply(formula);
  }

  /** Returns what the second half of a drift adds to those slots that both move and are moved. */
  public Map<Slot, Expr> restOfDrift(Expr length) {
    Set<Slot> movers = new HashSet<>();
    flows.values().forEach(flow -> movers.addAll(Graph.slots(flow.rates().values())));
    Map<Slot, Expr> changes = new LinkedHashMap<>();
    for (Flow flow : flows.values()) {
      flow.rates()
          .forEach(
              (slot, rate) -> {
                if (movers.contains(slot) && kicks.containsKey(slot)) {
                  changes.merge(slot, rate.times(length).times(0.5), Expr::plus);
                }
              });
    }
    return changes;
  }

  /** Returns whether a step is one kick and then one straight line of length dt. */
  public boolean driftsStraight() {
    return !expanding
        && composition == Composition.LEAPFROG
        && (solver != null || restOfDrift(DT).isEmpty());
  }

  public List<Sector> sectors() {
    return sectors;
  }

  public Box box() {
    return box;
  }

  public double dt() {
    return parameters.get(STEP);
  }

  public Composition composition() {
    return composition;
  }

  public boolean isExpanding() {
    return expanding;
  }

  public Parameters parameters() {
    return parameters;
  }

  public Map<Slot, Column> fields() {
    return fields;
  }

  public Map<String, Slot> uniformValues() {
    return uniformValues;
  }

  public List<String> fluctuating() {
    return fluctuating;
  }

  /** Returns the whole rate of each slot that the kick changes. */
  public Map<Slot, Expr> kickRates() {
    return kicks;
  }

  public List<Energy> energies() {
    return energies;
  }

  public List<Expr> charges() {
    return charges;
  }

  public List<Stress> stresses() {
    return stresses;
  }

  public List<Stiffness> stiffnesses() {
    return stiffnesses;
  }

  public Map<String, Expr> mustBeFinite() {
    return finite;
  }

  Clock clock() {
    return clock;
  }

  public Optional<Solver> solver() {
    return Optional.ofNullable(solver);
  }

  Sector ledger() {
    return Objects.requireNonNull(ledger);
  }
}
