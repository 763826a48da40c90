package org.axlat.kernel.internal.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * What a stencil does at every site, all at once: each formula sees the fields as they were.
 *
 * @param divertible whether it can be run for its totals alone, with the stores sent elsewhere
 */
public record Definition(
    String name, Map<Slot, Expr> stores, List<Gather> gathers, boolean divertible) {
  public Definition {
    stores = Collections.unmodifiableMap(new LinkedHashMap<>(stores));
    gathers = List.copyOf(gathers);
  }

  public Definition(String name, Map<Slot, Expr> stores, List<Gather> gathers) {
    this(name, stores, gathers, false);
  }

  public boolean isEmpty() {
    return stores.isEmpty() && gathers.isEmpty();
  }

  public List<Expr> formulas() {
    List<Expr> formulas = new ArrayList<>(stores.values());
    for (Gather gather : gathers) {
      formulas.add(gather.term());
    }
    return formulas;
  }

  public Definition rewritten(UnaryOperator<Expr> rule) {
    Map<Slot, Expr> newStores = new LinkedHashMap<>(stores);
    newStores.replaceAll((_, value) -> rule.apply(value));
    List<Gather> newGathers = new ArrayList<>(gathers);
    newGathers.replaceAll(gather -> gather.total().of(rule.apply(gather.term())));
    return new Definition(name, newStores, newGathers, divertible);
  }

  /**
   * Fuses it with one that follows, which may read what this one stores only on the site itself.
   */
  public Definition then(Definition next) {
    if (isEmpty() || next.isEmpty()) {
      return isEmpty() ? next : this;
    }
    Definition after = next.rewritten(Graph.substitution(sealed(stores)));
    Map<Slot, Expr> allStores = new LinkedHashMap<>(stores);
    allStores.putAll(after.stores);
    List<Gather> allGathers = new ArrayList<>(gathers);
    allGathers.addAll(after.gathers);
    return new Definition(name + ", " + next.name, allStores, allGathers, divertible);
  }

  /** A value handed on within a loop must round as if it had been stored. */
  private static Map<Slot, Expr> sealed(Map<Slot, Expr> values) {
    Map<Slot, Expr> sealed = new HashMap<>(values);
    sealed.replaceAll((_, value) -> value.kept());
    return sealed;
  }
}
