package org.axlat.verification.answers;

import static org.axlat.verification.claims.Claim.order;
import static org.axlat.verification.trial.Cases.SMALL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.reference.Universe.SelfConsistent;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;

/** The order in dt of the steps beyond the paper's, on rough fields with every term at work. */
public final class OrderChecks {
  static final Claim SECOND =
      order("order-dt-split", "explicit and expanding steps are second order");
  static final Claim FOURTH = order("order-dt-fourth", "time.order = 4 is fourth order");
  static final Claim SCHEMES =
      order("order-dt-schemes", "the axion's two schemes differ at second order");
  static final Claim ENERGY = order("order-dt-conserved", "the energy error has the step's order");
  static final Claim FRIEDMANN =
      order("order-dt-friedmann", "the Friedmann residual has the step's order");
  static final Claim BALANCE =
      order("order-dt-balance", "the balance of energy and work has the step's order");

  private static final double DURATION = 0.5;
  private static final int ROWS = 5;

  /** Steps per row in the coarsest run. */
  private static final int COARSE = 2;

  private OrderChecks() {}

  /**
   * A run's end, with its fields at one time.
   *
   * @param violation the largest miss of the law that stands for the conservation of energy
   */
  private record Outcome(State end, double violation) {}

  public static List<Check> run(Kernel kernel, List<Physics> theories) {
    List<Check> checks = new ArrayList<>();
    for (Physics physics : theories) {
      checks.addAll(halving(kernel, new Case(SMALL, physics)));
      checks.addAll(halving(kernel, new Case(SMALL, physics).withOrder(4)));
    }
    checks.addAll(halving(kernel, new Case(SMALL, Theories.HIGGS_MU).withOrder(4)));
    checks.add(schemes(kernel));
    return checks;
  }

  /** With no exact solution, each run is held against the next finer. */
  private static List<Check> halving(Kernel kernel, Case setting) {
    State start = atOneTime(setting);
    Outcome coarse = evolve(kernel, setting, start, COARSE);
    Outcome middle = evolve(kernel, setting, start, 2 * COARSE);
    Outcome fine = evolve(kernel, setting, start, 4 * COARSE);
    int order = setting.order();
    // The waves stay of second order.
    Physics compared = order == 2 ? setting.physics() : setting.physics().withWaves(null);
    return List.of(
        (order == 2 ? SECOND : FOURTH)
            .onHalving(
                setting.name(),
                order,
                Sizes.rootMeanSquare(compared, coarse.end(), middle.end()),
                Sizes.rootMeanSquare(compared, middle.end(), fine.end())),
        law(setting.physics())
            .onHalving(setting.name(), order, middle.violation(), fine.violation()));
  }

  private static Check schemes(Kernel kernel) {
    Case implicit = new Case(SMALL, Theories.AXION);
    Case explicit = new Case(SMALL, Theories.EXPLICIT_AXION);
    State start = atOneTime(explicit);
    IntToDoubleFunction apart =
        steps ->
            Sizes.rootMeanSquare(
                explicit.physics(),
                evolve(kernel, implicit, start, steps).end(),
                evolve(kernel, explicit, start, steps).end());
    return SCHEMES.onHalving(
        explicit.name(), 2, apart.applyAsDouble(COARSE), apart.applyAsDouble(2 * COARSE));
  }

  private static State atOneTime(Case setting) {
    return RandomStates.ontoGauss(
        setting.withDt(0).equations(), RandomStates.unconstrained(setting));
  }

  private static Outcome evolve(Kernel kernel, Case given, State start, int stepsPerRow) {
    Case setting = given.withDt(DURATION / (ROWS * stepsPerRow));
    Claim law = law(setting.physics());
    String column = law.equals(ENERGY) ? "energy" : law.equals(BALANCE) ? "balance" : "friedmann";
    try (Run run = kernel.startAtOneTime(setting, start)) {
      double exact = law.equals(ENERGY) ? run.observe().get(column) : 0;
      double violation = 0;
      for (int row = 0; row < ROWS; row++) {
        run.advance(stepsPerRow);
        violation = Math.max(violation, Math.abs(run.observe().get(column) - exact));
      }
      return new Outcome(setting.equations().staggering().atOneTime(run.state()), violation);
    }
  }

  private static Claim law(Physics physics) {
    if (physics.universe() instanceof SelfConsistent) {
      return FRIEDMANN;
    }
    return physics.expands() ? BALANCE : ENERGY;
  }
}
