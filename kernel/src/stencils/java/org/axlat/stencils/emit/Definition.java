package org.axlat.stencils.emit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.stencil.Storage;
import org.axlat.kernel.internal.stencil.Total;
import org.axlat.stencils.algebra.Expr;

/** What one stencil does at each site. Every formula sees the values from before any store. */
public final class Definition {
  final String name;
  final Map<Storage, Expr> stores = new LinkedHashMap<>();
  final Map<Total, List<Expr>> totals = new LinkedHashMap<>();

  /** Takes the name of the class to generate. */
  public Definition(String name) {
    this.name = name;
  }

  public void store(Storage target, Expr value) {
    stores.put(target, value);
  }

  /** Gives a sum over the sites its one term, or a maximum one more term whose size counts. */
  public void gather(Total total, Expr term) {
    totals.computeIfAbsent(total, unused -> new ArrayList<>()).add(term);
  }
}
