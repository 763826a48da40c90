package org.axlat.kernel.internal.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.lattice.Sheet;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * Formulas on the whole lattice, for work that is done once or seldom: starts, spectra, derived
 * fields. Every call is collective, and brings the ghosts that it reads up to date.
 */
public final class Interpreter {
  private static final int MOST_KEPT = 48;

  private final Grid grid;
  private final Parameters parameters;
  private final Map<List<Expr>, RowProgram> programs = new LinkedHashMap<>(16, 0.75f, true);

  public Interpreter(Grid grid, Parameters parameters) {
    this.grid = grid;
    this.parameters = parameters;
  }

  public Grid grid() {
    return grid;
  }

  /** A formula that is used again with other numbers should take them as symbols. */
  public Parameters parameters() {
    return parameters;
  }

  /** Returns the formulas ready for any row, until a field or parameter changes. */
  public RowProgram program(List<Expr> formulas) {
    RowProgram program = programs.get(formulas);
    if (program == null) {
      program = new RowProgram(grid, parameters, formulas);
      programs.put(List.copyOf(formulas), program);
      if (programs.size() > MOST_KEPT) {
        programs.remove(programs.keySet().iterator().next());
      }
    }
    program.prepare();
    return program;
  }

  public void assign(Slot slot, Expr value) {
    assign(Map.of(slot, value));
  }

  /** Sets some slots at once. The formulas may read those only within the row. */
  public void assign(Map<Slot, Expr> values) {
    // All ranks must exchange ghosts in one order, whatever the map's.
    List<Slot> slots = new ArrayList<>(values.keySet());
    slots.sort(Comparator.comparing(Slot::name));
    RowProgram program =
        program(slots.stream().map(slot -> values.getOrDefault(slot, Expr.ZERO)).toList());
    if (!Collections.disjoint(slots, program.readAcrossRows())) {
      throw new IllegalArgumentException(slots + " would be overwritten before it is read");
    }
    Sheet[] sheets = grid.sheets(slots);
    grid.forEachRow(
        row -> {
          program.run(row);
          for (int i = 0; i < sheets.length; i++) {
            row.writeFolded(sheets[i], program.folded(row, i));
          }
        });
  }

  /** Returns the sum over the sites. */
  public double sum(Expr term) {
    RowProgram program = program(List.of(term));
    return grid.sum(
        row -> {
          double sum = 0;
          for (double value : program.evaluate(row)[0]) {
            sum += value;
          }
          return sum;
        });
  }

  /** Returns the largest size of any of the terms at any site, or NaN if any is. */
  public double largest(Expr... terms) {
    RowProgram program = program(List.of(terms));
    return grid.largest(
        row -> {
          program.run(row);
          long largest = 0;
          for (int i = 0; i < terms.length; i++) {
            for (double value : program.folded(row, i)) {
              largest = Math.max(largest, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
            }
          }
          return Double.longBitsToDouble(largest);
        });
  }

  /** Returns the value at the first site. */
  public double atOrigin(Expr formula) {
    RowProgram program = program(List.of(formula));
    Row row = grid.row(0);
    long[] bits = {0};
    if (row.patch().holds(0, 0)) {
      program.run(row.moveTo(0, 0));
      bits[0] = Double.doubleToRawLongBits(program.folded(row, 0)[0]);
    }
    grid.ranks().sum(bits, 1);
    return Double.longBitsToDouble(bits[0]);
  }
}
