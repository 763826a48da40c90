package org.axlat.kernel.internal.starts;

import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;

/**
 * E and π from the Gibbs ensemble on the Gauss surface, for given A and φ: drawn freely, then
 * projected in the kinetic metric.
 *
 * <p>The projection solves (−Δ⁻Δ⁺ + 2e²|φ|²) χ = residual by conjugate gradients, preconditioned
 * with the same operator at the mean |φ|². The free draw can be repeated, so meanwhile the solver
 * keeps its vectors in the place of E, and needs just the bench's spare slot.
 */
record ThermalMomenta(Workbench bench, Noise noise, double temperature) {
  private static final int MOST_ITERATIONS = 2000;

  private static final Slot CHI = GaugeField.E_SLOTS.get(0);
  private static final Slot RESIDUAL = GaugeField.E_SLOTS.get(1);
  private static final Slot DIRECTION = GaugeField.E_SLOTS.get(2);

  /** Draws E and π, leaving at most this share of the energy that violates Gauss's law. */
  void draw(double energyShareLeft) {
    FreeMomenta free = new FreeMomenta(bench, noise, temperature);
    free.write();
    GaussOperator.loadResidual(bench);
    solve(energyShareLeft);
    bench.interpreter.assign(bench.spare, Expr.load(CHI));
    free.write();
    Map<Slot, Expr> changes = GaussOperator.electricShift(Expr.load(bench.spare));
    changes.putAll(GaussOperator.matterShift(bench.equations, Expr.load(bench.spare)));
    bench.add(changes);
  }

  /** Finds χ for the residual in the spare slot. */
  private void solve(double energyShareLeft) {
    Interpreter interpreter = bench.interpreter;
    Expr spare = Expr.load(bench.spare);
    Expr direction = Expr.load(DIRECTION);
    Expr screening = bench.equations.beginnings.photonMass2();
    Expr image = screening.times(direction).minus(Operators.laplacian(direction));
    interpreter.assign(Map.of(CHI, Expr.ZERO, DIRECTION, Expr.ZERO, RESIDUAL, spare));
    double mass2 = interpreter.sum(screening) / (double) bench.grid.box().sites();
    double violation = GaussOperator.invert(bench, mass2);
    double goal = energyShareLeft * violation;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; !(violation <= goal); iteration++) {
      if (iteration == MOST_ITERATIONS || !Double.isFinite(violation)) {
        throw failure();
      }
      interpreter.assign(
          DIRECTION, spare.plus(direction.times(bench.number("memory", violation / previous))));
      interpreter.assign(bench.spare, image);
      Expr distance = bench.number("distance", violation / interpreter.sum(direction.times(spare)));
      Expr left = Expr.load(RESIDUAL).minus(spare.times(distance));
      interpreter.assign(
          Map.of(
              CHI,
              Expr.load(CHI).plus(direction.times(distance)),
              RESIDUAL,
              left,
              bench.spare,
              left));
      previous = violation;
      violation = GaussOperator.invert(bench, mass2);
    }
  }

  private IllegalArgumentException failure() {
    return new IllegalArgumentException(
        "thermal momenta cannot be put on Gauss's law at e2 = "
            + bench.equations.parameters().evaluate(GaugeField.E2)
            + (" and temperature = " + temperature + "; lower them, or dx"));
  }
}
