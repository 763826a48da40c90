package org.axlat.kernel.internal.starts;

import java.util.HashMap;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;

/**
 * The parts of a projection onto Gauss's law. The change δE = Δ⁺χ, δπ = iφχ lowers the residual by
 * (−Δ⁻Δ⁺ + 2e²|φ|²) χ.
 */
final class GaussOperator {
  private GaussOperator() {}

  /** Puts the residual of the bench's equations into its spare slot. */
  static void loadResidual(Workbench bench) {
    bench.interpreter.assign(bench.spare, GaugeField.gaussResidual(bench.equations));
  }

  /**
   * Replaces r in the spare slot by χ = (−Δ⁻Δ⁺ + mass2)⁻¹ r, and returns the sum of r χ over the
   * sites. Without a mass the uniform part is dropped.
   */
  static double invert(Workbench bench, double mass2) {
    bench.hartley.toModes(bench.spare);
    double product =
        bench.grid.sum(
            row -> {
              double[] values = row.read(bench.spare);
              double sum = 0;
              for (int x = 0; x < values.length; x++) {
                double eigenvalue = bench.modes.latticeK2(row, x) + mass2;
                double chi = eigenvalue > 0 ? values[x] / eigenvalue : 0;
                sum += values[x] * chi;
                values[x] = chi;
              }
              row.write(bench.spare, values);
              return sum;
            });
    bench.hartley.toSites(bench.spare);
    return product;
  }

  /** Returns δE. */
  static Map<Slot, Expr> electricShift(Expr chi) {
    Map<Slot, Expr> changes = new HashMap<>();
    Axis.ALL.forEach(
        i -> changes.put(GaugeField.E_SLOTS.get(i.index()), Operators.forward(i, chi)));
    return changes;
  }

  /** Returns δπ. */
  static Map<Slot, Expr> matterShift(Equations equations, Expr chi) {
    Map<Slot, Expr> changes = new HashMap<>(equations.beginnings.turns());
    changes.replaceAll((_, turn) -> turn.times(chi));
    return changes;
  }
}
