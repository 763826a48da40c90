package org.axlat.kernel.internal.compiler;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Place;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Slot;

/** How far formulas read a slot, down and up each stored axis. */
public record Reach(Halo down, Halo up) {
  /** Returns the reach of lowered formulas without carries. */
  static Map<Slot, Reach> of(Collection<Expr> formulas) {
    Map<Slot, Reach> reaches = new LinkedHashMap<>();
    for (Expr node : Graph.nodes(formulas)) {
      if (node.op() == Op.LOAD && node.place().source() instanceof Slot slot) {
        Place at = node.place();
        Reach known = reaches.getOrDefault(slot, new Reach(Halo.NONE, Halo.NONE));
        reaches.put(
            slot,
            new Reach(
                known.down.union(new Halo(-at.x(), -at.y(), -at.z())),
                known.up.union(new Halo(at.x(), at.y(), at.z()))));
      }
    }
    return reaches;
  }

  /** Returns the ghosts that it takes. */
  public Halo halo() {
    return down.union(up);
  }
}
