package org.axlat.kernel.internal.sectors.gravity;

import java.util.OptionalDouble;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Uniforms;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.engine.Clock;
import org.axlat.kernel.internal.engine.Column;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Half;
import org.axlat.kernel.internal.engine.Observable;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.engine.SubStep;

/**
 * Self-consistent expansion. u = s^((3−α)/2) and its rate r are one more pair in the splitting.
 *
 * @param hubble H₀; empty to take it from the energy
 */
public record FriedmannSector(double planckMass, OptionalDouble hubble, double alpha)
    implements Sector {
  private static final Symbol SIZE = new Symbol("expansion_u", true);
  private static final Symbol RATE = new Symbol("expansion_rate");
  private static final Symbol KICK_PULL = new Symbol("pull of the kick");

  @Override
  public boolean expands() {
    return true;
  }

  @Override
  public void declare(Equations equations) {
    equations.remember(SIZE, Expr.ONE);
    equations.remember(RATE, Expr.ZERO);
  }

  @Override
  public void complete(Equations equations) {
    Pull pull = new Pull(equations, alpha);
    // The drift's s depends on these.
    equations.define(
        KICK_PULL,
        pull.ofKick(
            term ->
                equations.meanBeforeEachKick(
                    Total.sum(term.column().name() + " of the next kick").of(term.entry()))));
    Expr response = equations.set(new Symbol("(3 - alpha)/(12 M_P^2)"), response());
    Expr halfKick =
        KICK_PULL.expr().times(response).over(SIZE.expr()).times(Equations.DT).times(0.5);
    Expr perRate = equations.set(new Symbol("2/(3 - alpha)"), 2 / (3 - alpha));
    Pull.observeExpansion(
        equations,
        RATE.expr()
            .plus(halfKick)
            .times(perRate)
            .over(SIZE.expr())
            .over(equations.weight(Half.KICK, 0)));
    Expr critical =
        Equations.HUBBLE.expr().squared().times(equations.set(new Symbol("3 M_P^2"), critical()));
    Expr energy = equations.outputs.energy();
    equations.outputs.observe(
        new Observable(
            new Column("friedmann", "3 M_P^2 H^2/energy - 1, at step n"),
            Observable.Kind.RESIDUAL,
            Pull.relative(critical.minus(energy), energy)));
    equations.use(new Driven(this, equations, halfKick, pull.ofDrift()));
  }

  private double response() {
    return (3 - alpha) / (12 * planckMass * planckMass);
  }

  private double critical() {
    return 3 * planckMass * planckMass;
  }

  private static final class Driven implements Clock {
    private final FriedmannSector sector;
    private final Equations equations;
    private final Expr halfKick;
    private final Parameters.Cell size;
    private final Parameters.Cell rate;
    private final Parameters.Cell kickPull;
    private final Uniforms driftPull;

    Driven(FriedmannSector sector, Equations equations, Expr halfKick, Uniforms driftPull) {
      this.sector = sector;
      this.equations = equations;
      this.halfKick = halfKick;
      size = equations.parameters().cell(SIZE);
      rate = equations.parameters().cell(RATE);
      kickPull = equations.parameters().cell(KICK_PULL);
      this.driftPull = driftPull;
    }

    @Override
    public double alpha() {
      return sector.alpha;
    }

    @Override
    public double scaleFactor(double time) {
      return StrictMath.exp(StrictMath.log(size.get()) * 2 / (3 - alpha()));
    }

    @Override
    public boolean needsSums() {
      return true;
    }

    @Override
    public void place(double scaleFactor) {
      size.set(StrictMath.pow(scaleFactor, (3 - alpha()) / 2));
    }

    @Override
    public void begin(OptionalDouble hubble) {
      Parameters parameters = equations.parameters();
      double energy = parameters.evaluate(equations.outputs.energy());
      OptionalDouble given = hubble.isPresent() ? hubble : sector.hubble;
      if (given.isEmpty() && energy < 0) {
        throw new IllegalArgumentException(
            "the energy density at the start is "
                + energy
                + ", but must not be negative to give a Hubble rate");
      }
      double cosmic = given.orElse(Math.sqrt(energy / sector.critical()));
      double lapse = parameters.evaluate(equations.weight(Half.KICK, 0));
      rate.set((3 - alpha()) / 2 * cosmic * size.get() * lapse - parameters.evaluate(halfKick));
    }

    @Override
    public double before(SubStep subStep) {
      accelerate(subStep.owed, kickPull.get());
      accelerate(subStep.kick, kickPull.get());
      size.set(size.get() + subStep.drift * rate.get() / 2);
      return scaleFactor(subStep.time);
    }

    @Override
    public void after(SubStep subStep) {
      accelerate(subStep.drift, driftPull.evaluate()[0]);
      size.set(size.get() + subStep.drift * rate.get() / 2);
    }

    private void accelerate(double length, double pull) {
      if (length != 0) {
        rate.set(rate.get() + length * sector.response() / size.get() * pull);
      }
    }
  }
}
