package org.axlat.kernel.internal.sectors.axion;

import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.ITERATE;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.ITERATES;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.KNOWN;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.NEXT_AXION;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.SLOPES;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.SPAN;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.finish;
import static org.axlat.kernel.internal.sectors.axion.MidpointScheme.first;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.engine.Half;
import org.axlat.kernel.internal.engine.Pass;
import org.axlat.kernel.internal.engine.Passes;
import org.axlat.kernel.internal.engine.Program;
import org.axlat.kernel.internal.engine.Solver;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Sheet;
import org.axlat.kernel.internal.sectors.gauge.GaugeField;
import org.jspecify.annotations.Nullable;

/**
 * The passes of the {@link MidpointScheme}: all that is explicit, the solve, and all that needs E.
 */
final class MidpointStep implements Solver.Bound {
  private final MidpointScheme scheme;
  private final Program program;
  private final Passes passes;
  private final Parameters parameters;
  private final double dt;
  private final ChebyshevSolve solve;
  private final Sheet[] newAfterKick;
  private final Sheet[] oldAfterKick;
  private final Sheet[] newPotential;
  private final Sheet[] oldPotential;
  private final Parameters.Cell[] slopes;
  private final Parameters.Cell iterates;
  private final Parameters.Cell[] lengths;
  private final double strength;
  private @Nullable Pass first;
  private @Nullable Pass finish;

  MidpointStep(MidpointScheme scheme, Program program, Passes passes) {
    this.scheme = scheme;
    this.program = program;
    this.passes = passes;
    parameters = program.equations().parameters();
    dt = program.equations().dt();
    solve = new ChebyshevSolve(program, passes);
    Grid grid = passes.grid();
    newAfterKick = grid.sheets(Stream.concat(ITERATE.stream(), Stream.of(NEXT_AXION)).toList());
    oldAfterKick =
        grid.sheets(
            Stream.concat(GaugeField.E_SLOTS.stream(), Stream.of(AxionSector.AXION)).toList());
    newPotential = grid.sheets(KNOWN);
    oldPotential = grid.sheets(GaugeField.A_SLOTS);
    slopes = SLOPES.stream().map(t -> parameters.cell(t.symbol())).toArray(Parameters.Cell[]::new);
    iterates = parameters.cell(ITERATES);
    lengths =
        Stream.of(Half.KICK.lengthSymbol, Half.DRIFT.lengthSymbol, SPAN)
            .map(parameters::cell)
            .toArray(Parameters.Cell[]::new);
    strength = dt * parameters.evaluate(GaugeField.E2) * scheme.coupling() / 2;
  }

  @Override
  public void step(long number) {
    if (first == null || finish == null) {
      first = passes.of(List.of(first(program)));
      finish = passes.of(List.of(finish(program)));
    }
    for (Parameters.Cell length : lengths) {
      length.set(dt);
    }
    first.run();
    Sheet.swap(oldAfterKick, newAfterKick);
    iterates.set(
        scheme.iterations().isPresent()
            ? solve.truncated(scheme.iterations().getAsInt())
            : solve.toRounding(normBound(), number));
    finish.run();
    Sheet.swap(oldPotential, newPotential);
  }

  /** The blocks of W have the norms of the steepest slopes, in a symmetric matrix without trace. */
  private double normBound() {
    double x = slopes[0].get();
    double y = slopes[1].get();
    double z = slopes[2].get();
    return strength * Math.sqrt(4 * (x * x + y * y + z * z) / 3);
  }

  /** Solves E = R − K E for the E at the end of the drift as R. */
  @Override
  public void enter(Interpreter interpreter) {
    for (Axis i : Axis.ALL) {
      Expr electric = GaugeField.E.along(i);
      interpreter.assign(Map.of(KNOWN.get(i.index()), electric, ITERATE.get(i.index()), electric));
      slopes[i.index()].set(
          interpreter.largest(Operators.forward(i, Expr.load(AxionSector.AXION))));
    }
    parameters.set(SPAN, -dt);
    var _ = solve.toRounding(normBound(), 0);
  }
}
