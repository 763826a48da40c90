package org.axlat.kernel.internal.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Place;
import org.axlat.kernel.internal.algebra.Uniforms;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Profile;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.lattice.Sheet;
import org.axlat.kernel.internal.lattice.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Formulas as a list of operations on whole rows. It gives the bits of the compiled loops at about
 * a tenth of their speed, but at once, since there is nothing new for the JIT to compile.
 */
public final class RowProgram {
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Step(Expr node, int target, int[] operands) {}

  private final Grid grid;
  private final Shape shape;
  private final Map<Slot, Reach> reads;
  private final Step[] steps;
  private final Uniforms uniforms;
  private final int[] outputs;
  private final @Nullable Sheet[] sheets;

  /** By member. The first arrays hold the uniforms. */
  private final double[][][] arrays;

  private int arrayCount;

  RowProgram(Grid grid, Parameters parameters, List<Expr> formulas) {
    this.grid = grid;
    shape = Shape.of(grid.box());
    Lowering lowering = new Lowering(shape);
    List<Expr> roots = new ArrayList<>(formulas);
    roots.replaceAll(formula -> lowering.withoutCarries(lowering.lowered(formula)));
    reads = Reach.of(roots);

    Map<Expr, Integer> uses = new LinkedHashMap<>();
    List<Expr> varying = Graph.nodes(roots).stream().filter(node -> !node.isUniform()).toList();
    roots.forEach(root -> uses.merge(root, 1, Integer::sum));
    varying.forEach(node -> node.operands().forEach(each -> uses.merge(each, 1, Integer::sum)));
    List<Expr> constants = uses.keySet().stream().filter(Expr::isUniform).toList();
    uniforms = new Uniforms(constants, parameters::cell);
    Map<Expr, Integer> places = new HashMap<>();
    constants.forEach(constant -> places.put(constant, arrayCount++));
    steps = schedule(varying, uses, places);
    outputs = roots.stream().mapToInt(root -> places.getOrDefault(root, -1)).toArray();
    sheets = new Sheet[steps.length];
    arrays = new double[grid.team().size()][arrayCount][grid.layout().vectors() * Layout.LANES];
  }

  /** An array is used again once its value is dead, so that all stay in cache. */
  private Step[] schedule(List<Expr> nodes, Map<Expr, Integer> uses, Map<Expr, Integer> places) {
    List<Step> scheduled = new ArrayList<>();
    Deque<Integer> free = new ArrayDeque<>();
    for (Expr node : nodes) {
      int target = free.isEmpty() ? arrayCount++ : free.pop();
      places.put(node, target);
      int[] operands = {target, target, target, target};
      for (int i = 0; i < node.operands().size(); i++) {
        Expr operand = node.operand(i);
        operands[i] = places.getOrDefault(operand, -1);
        if (uses.merge(operand, -1, Integer::sum) == 0 && !operand.isUniform()) {
          free.push(operands[i]);
        }
      }
      scheduled.add(new Step(node, target, operands));
    }
    return scheduled.toArray(new Step[0]);
  }

  /** Returns the slots that it reads in other rows. */
  List<Slot> readAcrossRows() {
    return reads.keySet().stream().filter(this::readsAcrossRows).toList();
  }

  private boolean readsAcrossRows(Slot slot) {
    return Objects.requireNonNull(reads.get(slot)).halo().crossesRows();
  }

  /** Collective: takes up the present fields and parameters. */
  void prepare() {
    for (int i = 0; i < steps.length; i++) {
      Expr node = steps[i].node();
      if (node.op() == Op.LOAD && node.place().source() instanceof Slot slot) {
        sheets[i] = grid.sheet(slot);
      }
    }
    grid.ghosts().refresh(grid.sheets(readAcrossRows()));
    double[] values = uniforms.evaluate();
    for (double[][] own : arrays) {
      for (int i = 0; i < values.length; i++) {
        Arrays.fill(own[i], values[i]);
      }
    }
  }

  /** Returns each formula's values on a row, in the row's buffers. Any member may call it. */
  public double[][] evaluate(Row row) {
    run(row);
    double[][] values = new double[outputs.length][];
    for (int i = 0; i < outputs.length; i++) {
      values[i] = row.buffer();
      grid.layout().unfold(folded(row, i), values[i]);
    }
    return values;
  }

  /** Returns one formula's values from the last {@link #run} of the row's member. */
  double[] folded(Row row, int formula) {
    return arrays[row.member()][outputs[formula]];
  }

  void run(Row row) {
    double[][] own = arrays[row.member()];
    for (int i = 0; i < steps.length; i++) {
      Expr node = steps[i].node();
      double[] target = own[steps[i].target()];
      int[] from = steps[i].operands();
      Sheet sheet = sheets[i];
      if (sheet != null) {
        row.readFolded(sheet, node.place().x(), node.place().y(), node.place().z(), target);
      } else if (node.op() == Op.LOAD) {
        readProfile(row, node.place(), target);
      } else {
        RowArithmetic.apply(
            node.op(), target, own[from[0]], own[from[1]], own[from[2]], own[from[3]]);
      }
    }
  }

  private void readProfile(Row row, Place place, double[] target) {
    Profile profile = (Profile) place.source();
    Box box = grid.box();
    Axis direction = shape.direction(profile.axis());
    if (direction != Axis.X) {
      int position = row.position(profile.axis(), 0) + place.along(direction);
      Arrays.fill(
          target, profile.values().at(box, Math.floorMod(position, box.size(profile.axis()))));
      return;
    }
    for (int i = 0; i < target.length; i++) {
      int x = grid.layout().siteAt(i / Layout.LANES + place.x(), i % Layout.LANES);
      target[i] = profile.values().at(box, x);
    }
  }
}
