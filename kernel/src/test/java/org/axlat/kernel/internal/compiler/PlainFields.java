package org.axlat.kernel.internal.compiler;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Place;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Profile;
import org.axlat.kernel.internal.lattice.Slot;

/** Random fields in plain arrays, on which a formula is evaluated just as it is written. */
public final class PlainFields {
  private final Box box;
  private final Parameters parameters;
  private final Map<Slot, double[]> fields = new HashMap<>();

  public PlainFields(Box box, Parameters parameters, List<Slot> slots) {
    this.box = box;
    this.parameters = parameters;
    SplittableRandom random = new SplittableRandom(1);
    slots.forEach(slot -> fields.put(slot, random.doubles(box.sites(), -1, 1).toArray()));
  }

  public double[] get(Slot slot) {
    return fields.get(slot);
  }

  /** Each formula sees the fields as they were. */
  public void assign(Map<Slot, Expr> stores) {
    Map<Slot, double[]> results = new HashMap<>();
    stores.forEach((slot, formula) -> results.put(slot, evaluate(formula)));
    fields.putAll(results);
  }

  public double[] evaluate(Expr formula) {
    Map<Expr, double[]> known = new HashMap<>();
    for (Expr node : Graph.nodes(List.of(formula))) {
      double[] values = new double[(int) box.sites()];
      Arrays.setAll(values, rule(node, node.operands().stream().map(known::get).toList()));
      known.put(node, values);
    }
    return known.get(formula);
  }

  private IntToDoubleFunction rule(Expr node, List<double[]> operands) {
    return switch (node.op()) {
      case SCALAR -> {
        double value = parameters.evaluate(node);
        yield _ -> value;
      }
      case LOAD -> site -> load(node.place(), site);
      case DOWN, CARRY -> site -> operands.getFirst()[moved(site, node.axis(), -1)];
      default -> {
        double[][] all = new double[4][];
        Arrays.setAll(all, i -> operands.get(Math.min(i, operands.size() - 1)));
        yield site -> node.op().apply(all[0][site], all[1][site], all[2][site], all[3][site]);
      }
    };
  }

  private double load(Place place, int site) {
    int there = site;
    for (Axis axis : Axis.ALL) {
      there = moved(there, axis, place.along(axis));
    }
    return switch (place.source()) {
      case Slot slot -> get(slot)[there];
      case Profile profile -> profile.values().at(box, position(there, profile.axis()));
    };
  }

  private int stride(Axis axis) {
    return axis.pick(1, box.nx(), box.nx() * box.ny());
  }

  private int position(int site, Axis axis) {
    return site / stride(axis) % box.size(axis);
  }

  private int moved(int site, Axis axis, int by) {
    int from = position(site, axis);
    return site + stride(axis) * (Math.floorMod(from + by, box.size(axis)) - from);
  }
}
