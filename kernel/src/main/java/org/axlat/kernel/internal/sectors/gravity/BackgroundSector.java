package org.axlat.kernel.internal.sectors.gravity;

import java.util.OptionalDouble;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Uniforms;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.engine.Clock;
import org.axlat.kernel.internal.engine.Column;
import org.axlat.kernel.internal.engine.Energy;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Half;
import org.axlat.kernel.internal.engine.Observable;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.engine.SubStep;

/**
 * A fixed background. It does work on the fields, which the same splitting adds up, so that the
 * Hamiltonian less that work is conserved as well as the energy is in flat space.
 */
public record BackgroundSector(PowerLaw history) implements Sector {
  /** The Hamiltonian at step 0 plus the work since, half a kick behind like the momenta. */
  private static final Symbol EXPECTED = new Symbol("expansion_work");

  /** The sum of the sizes of the Hamiltonian's terms at step 0. */
  private static final Symbol FIRST_SCALE = new Symbol("expansion_scale");

  private static final Symbol GROWTH = new Symbol("d ln s/d tau");
  private static final Symbol UNIFORM_PULL = new Symbol("pull of the uniform terms");
  private static final Total KICK_PULL = Total.sum("pull of the kick");

  @Override
  public boolean expands() {
    return true;
  }

  @Override
  public void declare(Equations equations) {
    equations.remember(EXPECTED, Expr.ZERO);
    equations.remember(FIRST_SCALE, Expr.ZERO);
  }

  @Override
  public void complete(Equations equations) {
    Pull pull = new Pull(equations, history.alpha());
    equations.duringKick(
        KICK_PULL.of(pull.ofKick(term -> term.entry().isUniform() ? Expr.ZERO : term.entry())));
    equations.define(
        UNIFORM_PULL, pull.ofKick(term -> term.entry().isUniform() ? term.entry() : Expr.ZERO));
    Pull.observeExpansion(equations, GROWTH.expr().over(equations.weight(Half.KICK, 0)));

    Expr halfKick = pull.ofKick(Energy::mean).times(GROWTH.expr()).times(Equations.DT).times(0.5);
    Expr stored = halfKick.times(-1);
    Expr scale = Expr.ZERO;
    for (Energy energy : equations.energies()) {
      Expr term = energy.mean().times(equations.weight(Half.KICK, energy.power()));
      stored = stored.plus(term);
      scale = scale.plus(Expr.node(Op.ABS, term));
    }
    Expr first = FIRST_SCALE.expr();
    equations.outputs.observe(
        new Observable(
            new Column(
                "balance",
                "energy gained less the work of the expansion, over the larger of the energy's"
                    + " terms at step 0 and at step n"),
            Observable.Kind.RESIDUAL,
            Pull.relative(
                stored.kept().minus(EXPECTED.expr()),
                Expr.node(Op.IF_LESS, scale, first, first, scale))));
    equations.use(new Given(history, equations.parameters(), stored, scale, pull.ofDrift()));
  }

  private static final class Given implements Clock {
    private final PowerLaw history;
    private final Parameters parameters;
    private final Expr stored;
    private final Expr scale;
    private final Parameters.Cell expected;
    private final Parameters.Cell growth;
    private final Parameters.Cell uniformPull;
    private final Parameters.Cell kickPull;
    private final Uniforms driftPull;

    Given(PowerLaw history, Parameters parameters, Expr stored, Expr scale, Uniforms driftPull) {
      this.history = history;
      this.parameters = parameters;
      this.stored = stored;
      this.scale = scale;
      expected = parameters.cell(EXPECTED);
      growth = parameters.cell(GROWTH);
      uniformPull = parameters.cell(UNIFORM_PULL);
      kickPull = parameters.cell(KICK_PULL.symbol());
      this.driftPull = driftPull;
    }

    @Override
    public double alpha() {
      return history.alpha();
    }

    @Override
    public double scaleFactor(double time) {
      return history.scaleFactor(time);
    }

    @Override
    public void moveTo(double time) {
      growth.set(history.growth(time));
    }

    @Override
    public void begin(OptionalDouble hubble) {
      expected.set(parameters.evaluate(stored));
      parameters.set(FIRST_SCALE, parameters.evaluate(scale));
    }

    @Override
    public double before(SubStep subStep) {
      return scaleFactor(subStep.time + subStep.drift / 2);
    }

    @Override
    public void after(SubStep subStep) {
      double power = growth.get() * (kickPull.get() + uniformPull.get());
      work(subStep.owed, power);
      work(subStep.kick, power);
      work(
          subStep.drift,
          history.growth(subStep.time + subStep.drift / 2) * driftPull.evaluate()[0]);
    }

    private void work(double length, double power) {
      if (length != 0) {
        expected.set(expected.get() + length * power);
      }
    }
  }
}
