package org.axlat.kernel.internal.starts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.engine.Beginnings;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;

/**
 * Puts a state on Gauss's law: removes the total charge, which a periodic box cannot hold, then
 * gives E the longitudinal part that the charges demand. A, φ and the transverse E stay.
 */
public final class GaussProjection {
  /** A residual this small, over the largest |E|/dx, is the rounding of the law's own terms. */
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  /** Smooth charges have a large potential, whose rounding takes a further solve to remove. */
  private static final int MOST_SOLVES = 4;

  private GaussProjection() {}

  /** Refuses fields that {@link #apply} would, and changes none. */
  public static void check(Engine engine) {
    requireFinite(engine.interpreter().largest(GaugeField.gaussResidual(engine.equations())));
    requireFinite(neutralisingTurn(engine));
  }

  /** Changes E and π. */
  public static void apply(Engine engine) {
    try (Workbench bench = new Workbench(engine)) {
      apply(bench);
    }
  }

  static void apply(Workbench bench) {
    Expr spare = Expr.load(bench.spare);
    Expr[] electric = Axis.ALL.stream().map(GaugeField.E::along).toArray(Expr[]::new);
    for (int solves = 0; solves < MOST_SOLVES; solves++) {
      removeTotalCharge(bench);
      GaussOperator.loadResidual(bench);
      double residual = bench.interpreter.largest(spare);
      requireFinite(residual);
      if (residual <= ROUNDING * bench.interpreter.largest(electric) / bench.grid.box().dx()) {
        return;
      }
      GaussOperator.invert(bench, 0);
      bench.add(GaussOperator.electricShift(spare));
    }
  }

  private static void removeTotalCharge(Workbench bench) {
    double chi = neutralisingTurn(bench.engine);
    requireFinite(chi);
    if (chi != 0) {
      bench.add(GaussOperator.matterShift(bench.equations, bench.number("chi", chi)));
    }
  }

  /** Returns the uniform χ of δπ = iφχ, the least change of π that removes the total charge. */
  private static double neutralisingTurn(Engine engine) {
    Beginnings beginnings = engine.equations().beginnings;
    List<Expr> ofMatter = new ArrayList<>(engine.equations().charges());
    ofMatter.removeIf(
        term -> Collections.disjoint(Graph.slots(List.of(term)), beginnings.turns().keySet()));
    double charge = ofMatter.isEmpty() ? 0 : engine.interpreter().sum(Expr.sum(ofMatter));
    return charge == 0 ? 0 : -charge / engine.interpreter().sum(beginnings.photonMass2());
  }

  private static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the state cannot be put on Gauss's law: its fields are not finite, or their products"
              + " leave the range of a double");
    }
  }
}
