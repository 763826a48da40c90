package org.axlat.kernel.internal.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Source;

/**
 * Orders a stencil's work, and cuts it into loops. In a longer method C2 would stop inlining the
 * Vector API, and put vectors on the heap.
 */
final class Splitter {
  /** Memory goes through many more layers of the API than arithmetic does. */
  private static final int MEMORY_COST = 3;

  /** Of one loop. AllocationTest guards it. */
  static final int MOST_COST = 560;

  private final Lowering lowering;
  private final List<List<Action>> loops = new ArrayList<>();
  private final Set<Expr> loadsInLoop = new HashSet<>();
  private final Set<Expr> inPrologue = new HashSet<>();
  private final Set<Expr> inLoop = new HashSet<>();

  private Splitter(Lowering lowering) {
    this.lowering = lowering;
  }

  /** Returns the loops that do the outputs, none much above that cost. */
  static List<List<Action>> split(List<Action> outputs, Lowering lowering, int mostCost) {
    List<Action> order = ordered(outputs);
    int whole = new Splitter(lowering).cut(order, Integer.MAX_VALUE);
    Splitter splitter = new Splitter(lowering);
    // Each loop loads some things again, so equal shares need a little slack.
    int share = whole / Math.max(1, Math.ceilDiv(whole, mostCost));
    splitter.cut(order, Math.min(mostCost, share + share / 5));
    splitter.deferStores();
    return splitter.loops;
  }

  private static List<Action> ordered(List<Action> outputs) {
    List<Action> order = new ArrayList<>();
    Set<Expr> done = new HashSet<>();
    for (Action output : outputs) {
      for (Expr node : Graph.nodes(List.of(output.value()))) {
        if (!node.isUniform() && node.op() != Op.LOAD && done.add(node)) {
          order.add(new Action.Evaluate(node));
          if (node.op() == Op.CARRY && node.axis() != Axis.X) {
            order.add(new Action.Leave(node, node.operand(0)));
          }
        }
      }
      order.add(output);
    }
    return order;
  }

  /** Returns the cost of the last loop. */
  private int cut(List<Action> order, int mostCost) {
    int cost = 0;
    for (Action action : order) {
      int more = cost(action);
      if (loops.isEmpty() || (cost + more > mostCost && action instanceof Action.Evaluate)) {
        loops.add(new ArrayList<>());
        loadsInLoop.clear();
        inPrologue.clear();
        inLoop.clear();
        cost = 0;
        more = cost(action);
      }
      loops.getLast().add(action);
      cost += more;
    }
    return cost;
  }

  private int cost(Action action) {
    int cost = action instanceof Action.Evaluate ? 1 : MEMORY_COST;
    for (Expr input : inputs(action)) {
      // What an earlier loop made is stored there and loaded here.
      boolean isLoaded = !input.isUniform() && !inLoop.contains(input);
      cost += isLoaded && loadsInLoop.add(input) ? MEMORY_COST : 0;
    }
    if (action instanceof Action.Evaluate(Expr value)) {
      inLoop.add(value);
      for (Expr node : prologue(action)) {
        if (!node.isUniform() && inPrologue.add(node)) {
          cost += node.op() == Op.LOAD ? MEMORY_COST : 1;
        }
      }
    }
    return cost;
  }

  /** Returns the values that an action takes from the body of its loop. */
  static List<Expr> inputs(Action action) {
    if (action instanceof Action.Evaluate(Expr value)) {
      return value.op() == Op.CARRY && value.axis() != Axis.X ? List.of() : value.operands();
    }
    return List.of(action.value());
  }

  private Set<Expr> prologue(Action action) {
    return action instanceof Action.Evaluate(Expr value)
            && value.op() == Op.CARRY
            && value.axis() == Axis.X
        ? Graph.nodes(List.of(lowering.withoutCarries(value)))
        : Set.of();
  }

  /** A loop finishes its row before the next begins, so a store waits for the last that reads. */
  private void deferStores() {
    Map<Source, Integer> lastReader = new HashMap<>();
    for (int loop = 0; loop < loops.size(); loop++) {
      for (Action action : loops.get(loop)) {
        List<Expr> read = new ArrayList<>(inputs(action));
        read.addAll(prologue(action));
        for (Expr node : read) {
          if (node.op() == Op.LOAD && node.place().y() == 0 && node.place().z() == 0) {
            lastReader.put(node.place().source(), loop);
          }
        }
      }
    }
    for (int loop = 0; loop < loops.size(); loop++) {
      for (Action action : List.copyOf(loops.get(loop))) {
        if (action instanceof Action.Store store) {
          int last = lastReader.getOrDefault(store.slot(), loop);
          if (last > loop) {
            loops.get(loop).remove(action);
            loops.get(last).add(action);
          }
        }
      }
    }
  }
}
