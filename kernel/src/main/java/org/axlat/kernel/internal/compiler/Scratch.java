package org.axlat.kernel.internal.compiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.compiler.Area.Kind;
import org.axlat.kernel.internal.compiler.Statement.Address;
import org.axlat.kernel.internal.lattice.Axis;

/**
 * Where a stencil keeps things in a thread's own memory.
 *
 * @param carriesY the carries along y, in the order in which their buffer holds them
 * @param handedOn the values that one loop makes and a later one uses
 * @param totals what each of a row's vectors of totals belongs to
 */
record Scratch(List<Expr> carriesY, List<Expr> carriesZ, List<Expr> handedOn, List<Total> totals) {
  /** Finds the carries and what is handed on. The totals are added as the loops are listed. */
  static Scratch of(List<List<Action>> loops) {
    Scratch scratch =
        new Scratch(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (List<Action> loop : loops) {
      for (Action action : loop) {
        if (action instanceof Action.Leave(Expr carry, Expr _)) {
          scratch.carries(carry.axis()).add(carry);
        }
      }
    }
    scratch.findHandedOn(loops);
    return scratch;
  }

  /** Returns that of the loops which seed the carries. */
  Scratch forSeeds(List<List<Action>> loops) {
    Scratch scratch = new Scratch(carriesY, carriesZ, new ArrayList<>(), new ArrayList<>());
    scratch.findHandedOn(loops);
    return scratch;
  }

  private void findHandedOn(List<List<Action>> loops) {
    Set<Expr> earlier = new HashSet<>();
    Set<Expr> found = new LinkedHashSet<>();
    for (List<Action> loop : loops) {
      List<Expr> made = new ArrayList<>();
      for (Action action : loop) {
        for (Expr input : Splitter.inputs(action)) {
          if (earlier.contains(input)) {
            found.add(input);
          }
        }
        if (action instanceof Action.Evaluate(Expr value)) {
          made.add(value);
        }
      }
      earlier.addAll(made);
    }
    handedOn.addAll(found);
  }

  List<Expr> carries(Axis axis) {
    return axis == Axis.Y ? carriesY : carriesZ;
  }

  Address ofCarry(Expr carry) {
    List<Expr> carries = carries(carry.axis());
    Area area = new Area(carry.axis() == Axis.Y ? Kind.CARRIES_Y : Kind.CARRIES_Z);
    return new Address(area, 0, 0, carries.size(), carries.indexOf(carry));
  }

  /** An odd period spreads each value over all cache sets. */
  int handedOnPeriod() {
    return handedOn.size() | 1;
  }

  Address ofHandedOn(Expr value) {
    return new Address(new Area(Kind.HANDED_ON), 0, 0, handedOnPeriod(), handedOn.indexOf(value));
  }

  Address addTotal(Total total) {
    totals.add(total);
    return new Address(new Area(Kind.TOTALS), 0, 0, 0, totals.size() - 1);
  }
}
