package org.axlat.kernel.internal.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Place;
import org.axlat.kernel.internal.compiler.Area.Kind;
import org.axlat.kernel.internal.compiler.Statement.Address;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Profile;
import org.axlat.kernel.internal.lattice.Slot;

/** Turns the actions of one loop into statements, with an address for all that is in memory. */
final class Lister {
  private final Shape shape;
  private final Lowering lowering;
  private final Scratch scratch;
  private final boolean divertible;
  private final Listing listing =
      new Listing(
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>());
  private final Map<Expr, Integer> uniforms = new HashMap<>();
  private final Map<Expr, Integer> inPrologue = new HashMap<>();
  private final Map<Expr, Integer> inBody = new HashMap<>();
  private final Map<Total, Integer> registerOfMaximum = new HashMap<>();
  private final Set<Expr> inputs = new HashSet<>();
  private int weight = -1;
  private int values;

  Lister(Shape shape, Lowering lowering, Scratch scratch, boolean divertible) {
    this.shape = shape;
    this.lowering = lowering;
    this.scratch = scratch;
    this.divertible = divertible;
  }

  Listing list(List<Action> actions) {
    for (Action action : actions) {
      inputs.addAll(Splitter.inputs(action));
    }
    for (Action action : actions) {
      switch (action) {
        case Action.Evaluate(Expr value) -> evaluate(value);
        case Action.Store(Slot slot, Expr value) -> store(slot, value);
        case Action.Leave(Expr carry, Expr value) -> store(value, scratch.ofCarry(carry));
        case Action.Accumulate(Gather gather, Expr value) -> accumulate(gather, value);
      }
    }
    return listing;
  }

  private void evaluate(Expr node) {
    int value;
    if (node.op() != Op.CARRY) {
      value = compute(node, listing.body(), this::value);
    } else if (node.axis() == Axis.X) {
      value = values++;
      int first = atStart(lowering.withoutCarries(node));
      listing.registers().add(new Listing.Register(value, first, value(node.operand(0))));
    } else {
      value = load(listing.body(), scratch.ofCarry(node));
    }
    inBody.put(node, value);
    if (scratch.handedOn().contains(node)) {
      store(node, scratch.ofHandedOn(node));
    }
  }

  private void store(Slot slot, Expr value) {
    // What is still to be read of the old value is loaded first.
    if (inputs.contains(Expr.load(slot))) {
      var _ = value(Expr.load(slot));
    }
    store(value, new Address(new Area(divertible ? Kind.OUTPUT : Kind.SLOT, slot), 0, 0, 1, 0));
  }

  private void store(Expr value, Address address) {
    int source = value(value);
    listing.body().add(new Statement.Store(source, address));
  }

  private void accumulate(Gather gather, Expr term) {
    if (gather.total().isMaximum()) {
      raise(gather.total(), emit(listing.body(), Op.ABS, value(term)));
      return;
    }
    if (weight < 0) {
      weight = load(listing.body(), new Address(new Area(Kind.WEIGHTS), 0, 0, 1, 0));
    }
    int sum = values++;
    int next = emit(listing.body(), Op.FMA, value(term), weight, sum);
    listing.registers().add(new Listing.Register(sum, value(Expr.ZERO), next));
    if (!term.equals(gather.term())) {
      sum = emit(listing.epilogue(), Op.MUL, sum, value(Expr.of(gather.term().coefficient())));
    }
    listing.epilogue().add(new Statement.Store(sum, scratch.addTotal(gather.total())));
  }

  /** Sizes order as their bits do, with NaN on top, and integers compare in one instruction. */
  private void raise(Total total, int size) {
    if (!registerOfMaximum.containsKey(total)) {
      int largest = values++;
      registerOfMaximum.put(total, listing.registers().size());
      listing.registers().add(new Listing.Register(largest, value(Expr.ZERO), largest));
      listing.epilogue().add(new Statement.Store(largest, scratch.addTotal(total)));
    }
    int index = registerOfMaximum.getOrDefault(total, -1);
    Listing.Register soFar = listing.registers().get(index);
    int next = emit(listing.body(), Op.MAX_BITS, soFar.next(), size);
    listing.registers().set(index, new Listing.Register(soFar.value(), soFar.first(), next));
  }

  private int value(Expr node) {
    Integer known = (node.isUniform() ? uniforms : inBody).get(node);
    if (known != null) {
      return known;
    }
    if (node.isUniform()) {
      listing.broadcasts().add(new Statement.Broadcast(values, node));
      uniforms.put(node, values);
      return values++;
    }
    Address address = node.op() == Op.LOAD ? address(node.place()) : scratch.ofHandedOn(node);
    int value = load(listing.body(), address);
    inBody.put(node, value);
    return value;
  }

  private int atStart(Expr formula) {
    ToIntFunction<Expr> known =
        node -> node.isUniform() ? value(node) : inPrologue.getOrDefault(node, -1);
    for (Expr node : Graph.nodes(List.of(formula))) {
      if (!node.isUniform() && !inPrologue.containsKey(node)) {
        inPrologue.put(
            node,
            node.op() == Op.LOAD
                ? load(listing.prologue(), address(node.place()))
                : compute(node, listing.prologue(), known));
      }
    }
    return known.applyAsInt(formula);
  }

  private int compute(Expr node, List<Statement> part, ToIntFunction<Expr> valueOf) {
    boolean isShift = node.op() == Op.SHIFT_LEFT || node.op() == Op.SHIFT_RIGHT;
    List<Integer> operands = new ArrayList<>();
    for (Expr operand : isShift ? List.of(node.operand(0)) : node.operands()) {
      operands.add(valueOf.applyAsInt(operand));
    }
    int bits = isShift ? (int) node.operand(1).scalar().factor() : 0;
    part.add(new Statement.Compute(values, node.op(), operands, bits));
    return values++;
  }

  private int emit(List<Statement> part, Op op, Integer... operands) {
    part.add(new Statement.Compute(values, op, List.of(operands), 0));
    return values++;
  }

  private int load(List<Statement> part, Address address) {
    part.add(new Statement.Load(values, address));
    return values++;
  }

  private Address address(Place place) {
    if (place.source() instanceof Profile profile) {
      int step = shape.direction(profile.axis()) == Axis.X ? 1 : 0;
      return new Address(
          new Area(Kind.PROFILE, profile), place.y(), place.z(), step, step * place.x());
    }
    return new Address(new Area(Kind.SLOT, place.source()), place.y(), place.z(), 1, place.x());
  }
}
