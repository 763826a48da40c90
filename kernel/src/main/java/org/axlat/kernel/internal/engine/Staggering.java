package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Slot;

/** Takes the fields of a restarted run between one time and the times of a stored state. */
public final class Staggering {
  private Staggering() {}

  /**
   * Brings fields that were stored for some step to one time.
   *
   * @param inMidDrift whether a {@link Solver} stored them
   */
  public static void synchronise(Engine engine, double dt, boolean inMidDrift) {
    Equations equations = engine.equations();
    if (inMidDrift) {
      finishDrift(engine, dt);
    }
    kick(engine, equations.kicks, dt / 2);
    kick(engine, equations.passiveKicks, dt / 2);
  }

  /** Takes fields from one time to where this run stores them. Gauss's law is kept. */
  public static void stagger(Engine engine) {
    Equations equations = engine.equations();
    kick(engine, equations.passiveKicks, -equations.dt() / 2);
    kick(engine, equations.kicks, -equations.dt() / 2);
    engine.enterScheme();
  }

  private static void finishDrift(Engine engine, double dt) {
    Map<Slot, Expr> changes = engine.equations().restOfDrift(Expr.number(dt));
    Map<Slot, Expr> toLoans = new HashMap<>();
    Map<Slot, Expr> back = new HashMap<>();
    List<Grid.Loan> loans = new ArrayList<>();
    try {
      changes.forEach(
          (slot, change) -> {
            loans.add(engine.grid().borrow());
            toLoans.put(loans.getLast().slot(), Expr.load(slot).plus(change));
            back.put(slot, Expr.load(loans.getLast().slot()));
          });
      engine.interpreter().assign(toLoans);
      engine.interpreter().assign(back);
    } finally {
      loans.forEach(Grid.Loan::close);
    }
  }

  /** The rates of passive fields see the others as they are stored, which is at one time. */
  private static void kick(Engine engine, Map<Slot, Expr> rates, double length) {
    Map<Slot, Expr> kicked = new HashMap<>(rates);
    kicked.replaceAll((slot, rate) -> Expr.load(slot).plus(rate.times(length)));
    Parameters parameters = engine.equations().parameters();
    parameters.set(Equations.TO_STEP, 0);
    if (!kicked.isEmpty()) {
      engine.interpreter().assign(kicked);
    }
    parameters.set(Equations.TO_STEP, engine.equations().dt() / 2);
  }
}
