package org.axlat.kernel.internal.grid;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.parallel.ExactSum;

/** Passes over all rows of a state, shared among its team. No result depends on the team's size. */
public final class Traversal {
  private final State state;
  private final Row[] cursors;
  private final Modes modes;
  private final Hartley hartley;

  public Traversal(State state) {
    this.state = state;
    cursors = new Row[state.team().size()];
    state.team().run(member -> cursors[member] = new Row(state, member));
    modes = new Modes(state.lattice());
    hartley = new Hartley(state.lattice(), state.team());
  }

  public State state() {
    return state;
  }

  public Modes modes() {
    return modes;
  }

  /** Returns a new grid, which the caller must close. */
  public Grid newGrid() {
    return new Grid(state.lattice(), state.team());
  }

  /** Takes a grid from sites to {@link Modes}, or back: the transform is its own inverse. */
  public void transform(Grid grid) {
    hartley.transform(grid);
  }

  public void forEach(Consumer<Row> task) {
    long rows = (long) state.lattice().ny() * state.lattice().nz();
    long share = Math.ceilDiv(rows, cursors.length);
    state
        .team()
        .run(
            member -> {
              Row row = cursors[member];
              long end = Math.min(rows, (member + 1) * share);
              for (long number = member * share; number < end; number++) {
                row.moveTo(number);
                task.accept(row);
              }
            });
  }

  /** Returns the exact sum of one value from each row. */
  public double sum(ToDoubleFunction<Row> task) {
    ExactSum[] sums = new ExactSum[cursors.length];
    Arrays.setAll(sums, member -> new ExactSum());
    forEach(row -> sums[row.member()].add(task.applyAsDouble(row)));
    ExactSum total = new ExactSum();
    for (ExactSum sum : sums) {
      total.add(sum);
    }
    return total.value();
  }

  /** Returns the largest of 0 and one value from each row, or NaN if any is. */
  public double max(ToDoubleFunction<Row> task) {
    double[] largest = new double[cursors.length];
    forEach(
        row -> {
          double value = task.applyAsDouble(row);
          // Members share cache lines here, so they write only when they must.
          if (value > largest[row.member()] || Double.isNaN(value)) {
            largest[row.member()] = value;
          }
        });
    double overall = 0;
    for (double value : largest) {
      overall = Math.max(overall, value);
    }
    return overall;
  }
}
