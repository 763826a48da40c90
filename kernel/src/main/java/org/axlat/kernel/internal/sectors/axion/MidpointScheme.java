package org.axlat.kernel.internal.sectors.axion;

import static org.axlat.kernel.internal.sectors.axion.AxionSector.AXION;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.A_SLOTS;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E_SLOTS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.compiler.Gather;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Passes;
import org.axlat.kernel.internal.engine.Program;
import org.axlat.kernel.internal.engine.Solver;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;

/**
 * The paper's step: the midpoint rule for the gauge drift, with E stored in its middle. The new E
 * solves E = R + K E, where K E is what half a drift adds to E.
 *
 * @param iterations where the plain iteration is truncated; empty to solve to rounding
 * @param coupling |g|
 */
record MidpointScheme(OptionalInt iterations, double coupling) implements Solver {
  static final Symbol ITERATES = new Symbol("iterations");
  static final Symbol OMEGA = new Symbol("omega");

  /** The length of the drift in K. */
  static final Symbol SPAN = new Symbol("span");

  static final List<Total> SLOPES =
      Axis.ALL.stream().map(i -> Total.maximum("slope along " + i.letter())).toList();
  static final Total RESIDUAL = Total.maximum("residual of the solve");
  static final Total EARLIER_ERROR = Total.maximum("error of the iterate before");
  static final Total SIZE = Total.maximum("iterate");

  /** R, and after the solve the new A. */
  static final List<Slot> KNOWN = slots("R");

  static final List<Slot> ITERATE = slots("iterate");
  static final Slot NEXT_AXION = new Slot("next_axion");

  private static List<Slot> slots(String name) {
    return Axis.ALL.stream().map(i -> new Slot(name + "_" + i.letter())).toList();
  }

  @Override
  public List<Definition> definitions(Program program) {
    return List.of(first(program), next(program, false), next(program, true), finish(program));
  }

  @Override
  public List<List<Slot>> partners() {
    List<List<Slot>> partners = new ArrayList<>(List.of(List.of(AXION, NEXT_AXION)));
    for (int i = 0; i < 3; i++) {
      partners.add(List.of(A_SLOTS.get(i), KNOWN.get(i)));
      partners.add(List.of(E_SLOTS.get(i), ITERATE.get(i)));
    }
    return partners;
  }

  private static Expr halfDrift(Program program, int i) {
    return program.equations().restOfDrift(SPAN.expr()).getOrDefault(E_SLOTS.get(i), Expr.ZERO);
  }

  /** R, the iterate that has W(n−½) in place of W(n+½), and a(n+½) with its steepest slopes. */
  static Definition first(Program program) {
    Definition kick = program.kick().then(program.localDrift());
    Map<Slot, Expr> stores = new LinkedHashMap<>(kick.stores());
    Expr axion = Objects.requireNonNull(stores.remove(AXION));
    List<Gather> slopes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Expr known =
          Objects.requireNonNull(stores.remove(E_SLOTS.get(i))).plus(halfDrift(program, i));
      stores.put(KNOWN.get(i), known);
      stores.put(ITERATE.get(i), known.plus(halfDrift(program, i)));
      slopes.add(SLOPES.get(i).of(Operators.forward(Axis.ALL.get(i), axion)));
    }
    stores.put(NEXT_AXION, axion);
    return new Definition("kick and first iterate", stores, slopes);
  }

  /** ω (R + K E) + (1 − ω) × the iterate before E, which it replaces. The paper has ω = 1. */
  static Definition next(Program program, boolean checked) {
    Map<Slot, Expr> stores = new LinkedHashMap<>();
    List<Gather> errors = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Expr plain = Expr.load(KNOWN.get(i)).plus(halfDrift(program, i));
      Expr earlier = Expr.load(ITERATE.get(i));
      stores.put(
          ITERATE.get(i),
          plain.times(OMEGA.expr()).plus(earlier.times(Expr.ONE.minus(OMEGA.expr()))));
      // Two iterates feed the next, and the error of either can pass through zero by chance.
      errors.add(RESIDUAL.of(plain.minus(Expr.load(E_SLOTS.get(i)))));
      errors.add(EARLIER_ERROR.of(plain.minus(earlier)));
      errors.add(SIZE.of(plain));
    }
    return new Definition(
        checked ? "checked iterate" : "iterate", stores, checked ? errors : List.of());
  }

  /** The rest of the drift, with its rates taken at the middle. A goes where R was. */
  static Definition finish(Program program) {
    Map<Slot, Expr> middle = new HashMap<>();
    Axis.ALL.forEach(i -> middle.put(A_SLOTS.get(i.index()), GaugeField.potentialAt(0.5).along(i)));
    UnaryOperator<Expr> atMiddle = Graph.substitution(middle);
    Map<Slot, Expr> stores = new LinkedHashMap<>();
    program
        .coupledRates()
        .forEach(
            (slot, rate) -> {
              if (!E_SLOTS.contains(slot)) {
                Slot target = A_SLOTS.contains(slot) ? KNOWN.get(A_SLOTS.indexOf(slot)) : slot;
                stores.put(target, Expr.load(slot).plus(atMiddle.apply(rate).times(Equations.DT)));
              }
            });
    return new Definition("drift", stores, List.of()).then(program.freeDrift());
  }

  @Override
  public Bound bind(Program program, Passes passes) {
    return new MidpointStep(this, program, passes);
  }
}
