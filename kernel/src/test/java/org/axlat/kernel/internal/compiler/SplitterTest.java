package org.axlat.kernel.internal.compiler;

import static org.axlat.kernel.internal.compiler.Terms.F;
import static org.axlat.kernel.internal.compiler.Terms.F_SLOT;
import static org.axlat.kernel.internal.compiler.Terms.G;
import static org.axlat.kernel.internal.compiler.Terms.lowering;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.lattice.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitterTest {
  private static final Slot OUT = new Slot("out");
  private static final Expr LONG = lowering().lowered(Expr.sum(Terms.random(6)));

  private static List<List<Action>> split(int mostCost, Action... outputs) {
    return Splitter.split(List.of(outputs), lowering(), mostCost);
  }

  @Test
  void whatFitsIsOneLoop() {
    assertEquals(1, split(1_000_000, new Action.Store(OUT, LONG)).size());
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 100, 300})
  void eachValueIsComputedOnceAndBeforeItsUseInLoopsThatAreShortEnough(int mostCost) {
    List<List<Action>> loops = split(mostCost, new Action.Store(OUT, LONG));
    assertTrue(loops.size() > 1);
    Set<Expr> computed = new HashSet<>();
    for (List<Action> loop : loops) {
      assertTrue(loop.size() <= mostCost, loop.size() + " actions");
      for (Action action : loop) {
        for (Expr input : Splitter.inputs(action)) {
          assertTrue(input.isUniform() || input.op() == Op.LOAD || computed.contains(input));
        }
        if (action instanceof Action.Evaluate(Expr value)) {
          assertTrue(computed.add(value));
        }
      }
    }
    assertEquals(new Action.Store(OUT, LONG), loops.getLast().getLast());
  }

  @Test
  void aStoreWaitsForTheLastLoopThatReadsTheOldValue() {
    Action early = new Action.Store(F_SLOT, G.squared());
    List<List<Action>> loops = split(60, early, new Action.Store(OUT, LONG.times(F)));
    assertTrue(loops.size() > 1);
    assertTrue(loops.getLast().contains(early));
  }
}
