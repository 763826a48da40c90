package org.axlat.verification.reference;

import org.axlat.kernel.Epoch;
import org.axlat.verification.fields.Tensor;
import org.axlat.verification.reference.Universe.SelfConsistent;

/** Goes between a stored state and its fields at one time, which lie half a kick apart. */
public record Staggering(Equations equations) {
  /** The fields of step n, all at that time. */
  public State atOneTime(State stored) {
    State s = stored;
    if (equations.physics().isImplicit()) {
      s = s.withElectric(s.electric().plus(equations.implicitTerm(s).of(s.electric())));
    }
    s = equations.kick(s, equations.dt() / 2);
    return s.withWaves(s.h(), s.p().plus(halfKickOfWaves(s)));
  }

  /** The inverse of {@link #atOneTime}. */
  public State stored(State atOneTime) {
    State s = equations.kick(atOneTime, -equations.dt() / 2);
    if (equations.physics().isImplicit()) {
      s = s.withElectric(equations.implicitTerm(s).undo(s.electric()));
    }
    return s.withWaves(s.h(), s.p().minus(halfKickOfWaves(atOneTime)));
  }

  /** Stored fields at τ = 0 and s = 1, where 3 M_P² H² is their energy unless H is given. */
  public State started(State stored) {
    State s = stored.withClock(Clock.START);
    if (!(equations.physics().universe() instanceof SelfConsistent universe)) {
      return s;
    }
    double energy =
        equations.energies().all(atOneTime(s)).stream().mapToDouble(t -> t.density().mean()).sum();
    double hubble = universe.hubble().orElse(Math.sqrt(energy / 3) / universe.planckMass());
    return at(s, new Epoch(0, 1, hubble));
  }

  /** Stored fields with the clock that has that time, s and H. */
  public State at(State stored, Epoch epoch) {
    Clock clock = equations.physics().universe().clock(epoch);
    return stored.withClock(
        equations.physics().universe() instanceof SelfConsistent universe
            ? universe.pulled(clock, -equations.dt() / 2, equations.energies().ofKick(stored))
            : clock);
  }

  /** The time, s and H of a stored state. */
  public Epoch epoch(State stored) {
    return equations.physics().universe().epoch(equations.kick(stored, equations.dt() / 2).clock());
  }

  private Tensor halfKickOfWaves(State atOneTime) {
    if (equations.physics().waves() == null) {
      return atOneTime.p().times(0);
    }
    return WaveForce.on(equations, atOneTime)
        .times(equations.weight(atOneTime.clock(), equations.dt() / 2, 1));
  }
}
