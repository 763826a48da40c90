package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.compiler.Gather;
import org.axlat.kernel.internal.compiler.Shape;
import org.axlat.kernel.internal.compiler.Stencil;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;

/** The stages of a model's passes, as definitions for the compiler. */
public final class Program {
  private static final Definition NOTHING = new Definition("nothing", Map.of(), List.of());

  /** Below this many nodes in a kick, a step has too little arithmetic to hide the memory. */
  private static final int LIGHT_KICK = 150;

  private static final int MOST_STEPS_PER_PASS = 4;

  private final Equations equations;
  private final boolean fuses;
  private final Definition kick;
  private final Definition row;

  /** The flows that disturb no other and look at no other site. */
  private Definition localDrift = NOTHING;

  /** The other flows that disturb no other. */
  private Definition freeDrift = NOTHING;

  private final List<String> coupled = new ArrayList<>();
  private final int stepsPerPass;
  private final boolean driftWaits;

  /**
   * Fused stages overwrite what they read, and so cannot work around a rim whose ghosts are still
   * on their way. The bits are the same either way.
   */
  public Program(Equations equations, boolean fuses) {
    this.equations = equations;
    this.fuses = fuses;
    Map<Slot, Expr> kicked = new LinkedHashMap<>(equations.kicks);
    kicked.replaceAll((slot, _) -> equations.kicked(slot, Half.KICK.length));
    kick = new Definition("kick", kicked, merged(equations.kickGathers));
    List<Gather> gathers = new ArrayList<>();
    for (Energy energy : equations.energies()) {
      if (!energy.entry().isUniform()) {
        gathers.add(energy.total().of(equations.atStep(energy.entry())));
      }
    }
    gathers.addAll(equations.outputs.gathers);
    row = new Definition("row", Map.of(), gathers);
    sortFlows();
    boolean light =
        !equations.isExpanding()
            && equations.composition() == Composition.LEAPFROG
            && coupled.isEmpty()
            && equations.passiveKicks.isEmpty()
            && stateSums(true).isEmpty()
            && Graph.nodes(kick.formulas()).size() < LIGHT_KICK;
    driftWaits = equations.clock().needsSums() && coupled.isEmpty() && freeDrift.isEmpty();
    stepsPerPass = light ? MOST_STEPS_PER_PASS : 1;
  }

  private void sortFlows() {
    for (String name : equations.flows.keySet()) {
      Definition flow = flow(name, 1);
      if (equations.flows.keySet().stream().anyMatch(other -> disturb(name, other))) {
        coupled.add(name);
      } else if (Graph.nodes(flow.formulas()).stream().allMatch(Program::staysOnSite)) {
        localDrift = localDrift.then(flow);
      } else {
        freeDrift = freeDrift.then(flow);
      }
    }
    localDrift = new Definition("drift", localDrift.stores(), merged(localDrift.gathers()));
  }

  private static boolean staysOnSite(Expr node) {
    return node.op() == Op.LOAD
        ? node.equals(Expr.load(node.place().source()))
        : node.op() != Op.DOWN;
  }

  private boolean disturb(String first, String second) {
    Map<Slot, Expr> one = rates(first);
    Map<Slot, Expr> other = rates(second);
    return !Collections.disjoint(one.keySet(), Graph.slots(other.values()))
        || !Collections.disjoint(other.keySet(), Graph.slots(one.values()));
  }

  private Map<Slot, Expr> rates(String flow) {
    return Objects.requireNonNull(equations.flows.get(flow)).rates();
  }

  private Definition flow(String name, double share) {
    Map<Slot, Expr> stores = new LinkedHashMap<>(rates(name));
    stores.replaceAll(
        (slot, rate) -> Expr.load(slot).plus(rate.times(Half.DRIFT.length).times(share)).kept());
    List<Gather> gathers =
        new ArrayList<>(Objects.requireNonNull(equations.flows.get(name)).gathers());
    gathers.replaceAll(gather -> gather.total().of(gather.term().times(share)));
    return new Definition("drift by " + name, stores, merged(gathers));
  }

  private static List<Gather> merged(List<Gather> gathers) {
    Map<Total, Expr> terms = new LinkedHashMap<>();
    gathers.forEach(gather -> terms.merge(gather.total(), gather.term(), Expr::plus));
    return terms.entrySet().stream().map(term -> term.getKey().of(term.getValue())).toList();
  }

  /** Returns the stages that begin a sub-step: the kick, and the drift of what moves on its own. */
  List<Definition> opening(boolean withRow) {
    List<Definition> stages = new ArrayList<>();
    if (withRow) {
      stages.add(stateSums(false));
    }
    if (driftWaits) {
      // A flow holds its own terms fixed, so they are known as soon as the kick is done.
      Definition ahead = new Definition("sums", Map.of(), localDrift.gathers());
      Definition kicking = stateSums(true).then(kick).then(ahead);
      if (fuses && withRow) {
        stages.add(divertible(row.then(kicking)));
      } else {
        stages.addAll(List.of(withRow ? row : NOTHING, kicking));
      }
    } else if (fuses && (withRow || stepsPerPass == 1)) {
      Definition fused = (withRow ? row.then(kick) : kick).then(localDrift);
      stages.add(withRow ? divertible(fused) : fused);
    } else {
      stages.addAll(List.of(withRow ? row : NOTHING, kick, localDrift));
    }
    return stages;
  }

  private static Definition divertible(Definition stage) {
    return new Definition(stage.name(), stage.stores(), stage.gathers(), true);
  }

  /** Returns the stages of a row alone. A fused one is run with its stores diverted. */
  List<Definition> rowAlone() {
    return fuses && equations.solver().isEmpty() ? opening(true) : List.of(stateSums(false), row);
  }

  /** Returns the rest of the drift. Flows that disturb each other are composed symmetrically. */
  List<Definition> drift() {
    if (driftWaits) {
      return List.of(new Definition(localDrift.name(), localDrift.stores(), List.of()));
    } else if (coupled.isEmpty()) {
      return List.of(freeDrift);
    }
    List<Definition> outer =
        coupled.subList(0, coupled.size() - 1).stream().map(name -> flow(name, 0.5)).toList();
    Definition middle = flow(coupled.getLast(), 1).then(freeDrift);
    List<Definition> stages = new ArrayList<>(outer);
    stages.add(new Definition(middle.name(), middle.stores(), merged(middle.gathers())));
    stages.addAll(outer.reversed());
    return stages;
  }

  Definition passiveKick() {
    return wholeStep("kick of the passive fields", equations.passiveKicks);
  }

  Definition passiveDrift() {
    return wholeStep("drift of the passive fields", equations.passiveDrifts);
  }

  private static Definition wholeStep(String name, Map<Slot, Expr> rates) {
    Map<Slot, Expr> stores = new LinkedHashMap<>(rates);
    stores.replaceAll((slot, rate) -> Expr.load(slot).plus(rate.times(Equations.DT)));
    return new Definition(name, stores, List.of());
  }

  /** Returns the sums of the state that every kick needs, or those that only rows need. */
  Definition stateSums(boolean beforeEachKick) {
    List<Gather> gathers = new ArrayList<>(equations.stateSums.keySet());
    gathers.removeIf(gather -> equations.stateSums.getOrDefault(gather, false) != beforeEachKick);
    return new Definition("sums of the state", Map.of(), gathers);
  }

  /**
   * Returns whether each drift waits for the pass of the next kick. Its s depends on sums that are
   * then gathered by the kick before it, which computes most of their terms anyway.
   */
  boolean driftWaits() {
    return driftWaits;
  }

  /** Returns how many steps share a pass over memory. */
  public int stepsPerPass() {
    return stepsPerPass;
  }

  public Equations equations() {
    return equations;
  }

  public Definition kick() {
    return kick;
  }

  public Definition localDrift() {
    return localDrift;
  }

  public Definition freeDrift() {
    return freeDrift;
  }

  /** Returns the summed rates of the flows that disturb each other. */
  public Map<Slot, Expr> coupledRates() {
    Map<Slot, Expr> rates = new LinkedHashMap<>();
    coupled.forEach(
        name -> rates(name).forEach((slot, rate) -> rates.merge(slot, rate, Expr::plus)));
    return rates;
  }

  /** Returns every stage of a run: those of the step, then those of a row. */
  public List<Definition> all() {
    Set<Definition> all = new LinkedHashSet<>();
    if (equations.solver().isPresent()) {
      all.addAll(equations.solver().get().definitions(this));
    } else {
      all.addAll(opening(false));
      all.addAll(drift());
      all.addAll(List.of(passiveKick(), passiveDrift(), stateSums(true)));
    }
    all.addAll(rowAlone());
    return all.stream().filter(definition -> !definition.isEmpty()).toList();
  }

  /** Returns every slot of a run, with the ghosts that its stages read. */
  public Map<Slot, Halo> halos(Layout layout) {
    Map<Slot, Halo> halos = new LinkedHashMap<>();
    equations.fields().keySet().forEach(slot -> halos.put(slot, layout.leastHalo()));
    // No formula looks at the neighbours of a passive momentum.
    equations.passiveKicks.keySet().forEach(slot -> halos.put(slot, Halo.NONE));
    for (Definition definition : all()) {
      Stencil.of(definition, Shape.of(layout.box()))
          .reads()
          .forEach((slot, reach) -> halos.merge(slot, reach.halo(), Halo::union));
    }
    for (List<Slot> partners : equations.solver().map(Solver::partners).orElse(List.of())) {
      Halo shared = layout.leastHalo();
      for (Slot slot : partners) {
        shared = shared.union(halos.getOrDefault(slot, shared));
      }
      for (Slot slot : partners) {
        halos.put(slot, shared);
      }
    }
    return halos;
  }

  /** Returns the loops as readable source. */
  public String source() {
    StringBuilder source = new StringBuilder();
    for (Definition definition : all()) {
      Stencil.of(definition, Shape.of(equations.box()))
          .parts()
          .forEach(part -> source.append(part.source()));
    }
    return source.toString();
  }
}
