package org.axlat.stencils.emit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.axlat.kernel.internal.stencil.Slot;
import org.axlat.kernel.internal.stencil.Storage;
import org.axlat.kernel.internal.stencil.Total;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Expr;
import org.axlat.stencils.algebra.Expr.Op;
import org.axlat.stencils.algebra.Place;
import org.axlat.stencils.algebra.Rewrites;

/** The Java class of one stencil: its row loop, the loops that seed its carries, and its needs. */
public final class StencilSource {
  private final String name;
  private final Map<Storage, Expr> stores = new LinkedHashMap<>();
  private final Map<Total, List<Expr>> totals = new LinkedHashMap<>();
  private final Set<Expr> nodes;
  private final Map<Axis, List<Expr>> buffered;

  public StencilSource(Definition definition) {
    name = definition.name;
    stores.putAll(definition.stores);
    totals.putAll(definition.totals);
    rewrite(Rewrites::lowered);
    rewrite(Rewrites.reuseAlongX(roots()));
    nodes = Rewrites.nodes(roots());
    buffered = Map.of(Axis.Y, carries(Axis.Y), Axis.Z, carries(Axis.Z));
    checkReach();
  }

  public String name() {
    return name;
  }

  public String text() {
    return """
        // Generated from the formulas in src/stencils. Do not edit.
        package org.axlat.kernel.internal.stencil;

        import static jdk.incubator.vector.VectorOperators.*;
        import static org.axlat.kernel.internal.stencil.Simd.BITS;
        import static org.axlat.kernel.internal.stencil.Simd.ORDER;
        import static org.axlat.kernel.internal.stencil.Simd.REALS;

        import java.lang.foreign.MemorySegment;
        import jdk.incubator.vector.DoubleVector;
        import jdk.incubator.vector.LongVector;
        import jdk.incubator.vector.VectorSpecies;

        public final class %s extends Stencil {
          public %s() {
            super(new Needs(%sL, %sL, %sL, %sL, %s, %s), new Total[] {%s});
          }

        %s%s%s}
        """
        .formatted(
            name,
            name,
            slots(reads(place -> true)),
            slots(reads(place -> place.x() != 0)),
            slots(reads(place -> place.y() != 0 || place.z() != 0)),
            slots(stores.keySet().stream()),
            carries(Axis.Y).size(),
            carries(Axis.Z).size(),
            totals.keySet().stream().map(total -> "Total." + total).collect(joining(", ")),
            row(),
            seed(Axis.Y),
            seed(Axis.Z));
  }

  private String row() {
    RowLoop loop = new RowLoop(buffered);
    totals.forEach(loop::gather);
    stores.forEach(
        (target, value) -> {
          loop.evaluate(value);
          if (nodes.contains(Expr.load(target))) {
            loop.evaluate(Expr.load(target));
          }
          loop.store(Place.here(target), value);
        });
    for (Axis axis : List.of(Axis.Y, Axis.Z)) {
      for (Expr carry : carries(axis)) {
        loop.evaluate(carry);
        loop.storeCarry(carry, carry.operand(0));
      }
    }
    return loop.source("row");
  }

  private String seed(Axis axis) {
    RowLoop loop = new RowLoop(buffered);
    carries(axis).forEach(carry -> loop.storeCarry(carry, Rewrites.withoutCarries(carry)));
    return carries(axis).isEmpty() ? "" : "\n" + loop.source("seed" + axis);
  }

  private List<Expr> carries(Axis axis) {
    return nodes.stream().filter(node -> node.op() == Op.CARRY && node.axis() == axis).toList();
  }

  private List<Expr> roots() {
    List<Expr> roots = new ArrayList<>(stores.values());
    totals.values().forEach(roots::addAll);
    return roots;
  }

  private void rewrite(UnaryOperator<Expr> rule) {
    stores.replaceAll((target, value) -> rule.apply(value));
    totals.replaceAll((total, terms) -> terms.stream().map(rule).toList());
  }

  /** Includes what the seeds read. */
  private Stream<Storage> reads(Predicate<Place> where) {
    return places(Rewrites.nodes(roots().stream().map(Rewrites::withoutCarries).toList()))
        .filter(where)
        .map(Place::storage);
  }

  private static Stream<Place> places(Set<Expr> nodes) {
    return nodes.stream().filter(node -> node.op() == Op.LOAD).map(Expr::place);
  }

  private static long slots(Stream<Storage> storages) {
    return storages
        .mapToLong(s -> s instanceof Slot slot ? slot.bit() : 0)
        .reduce(0, (a, b) -> a | b);
  }

  private void checkReach() {
    if (reads(p -> Math.abs(p.x()) > 1 || Math.abs(p.y()) > 1 || Math.abs(p.z()) > 1).count() > 0) {
      throw new IllegalArgumentException(name + " reads beyond the ghost layer");
    }
    if (places(nodes)
        .anyMatch(p -> stores.containsKey(p.storage()) && (p.x() < 0 || p.y() < 0 || p.z() < 0))) {
      throw new IllegalArgumentException(name + " looks back at a field that it has overwritten");
    }
  }
}
