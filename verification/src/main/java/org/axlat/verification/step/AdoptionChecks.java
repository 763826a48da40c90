package org.axlat.verification.step;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.trial.Cases.SMALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.axlat.kernel.Epoch;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.Staggering;
import org.axlat.verification.reference.State;
import org.axlat.verification.reference.Universe;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;

/** A run that starts from fields which were stored for another dt or scheme, or at one time. */
public final class AdoptionChecks {
  static final Claim CONVERTED =
      exact("adopt", 256, "a state of another dt or scheme keeps its fields at one time");
  static final Claim GAUSS = exact("adopt-gauss", 64, "that conversion keeps Gauss's law");
  static final Claim GOES_ON =
      exact("adopt-epoch", 256, "the run goes on from the state's time, s and H");

  private static final double TIME = 1.7;
  private static final int STEPS = 3;

  private AdoptionChecks() {}

  public static List<Check> run(Kernel kernel) {
    Case implicit = new Case(SMALL, Theories.AXION);
    Case explicit = new Case(SMALL, Theories.EXPLICIT_AXION);
    List<Check> checks = new ArrayList<>();
    checks.addAll(adopt(kernel, implicit, explicit));
    checks.addAll(adopt(kernel, explicit, implicit));
    checks.addAll(adopt(kernel, implicit.withDt(0.17), explicit.withOrder(4)));
    for (Physics physics :
        List.of(
            Theories.HIGGS_MU,
            Theories.HIGGS_AXION,
            Theories.RADIATION_MU,
            Theories.FRIEDMANN_HIGGS,
            Theories.EVERYTHING)) {
      Case setting = new Case(SMALL, physics);
      checks.addAll(adopt(kernel, setting.withDt(0.17), setting));
      checks.addAll(adopt(kernel, setting.withDt(0), setting));
    }
    return checks;
  }

  private static List<Check> adopt(Kernel kernel, Case from, Case to) {
    Physics physics = to.physics();
    Equations equations = to.equations();
    Optional<Epoch> epoch = Optional.of(later(physics.universe())).filter(_ -> physics.expands());
    Staggering old = from.equations().staggering();
    State fields = RandomStates.ontoGauss(from.equations(), RandomStates.unconstrained(to));
    State written = epoch.map(at -> old.at(fields, at)).orElse(fields);
    State expected = equations.staggering().stored(old.atOneTime(written));
    String scheme = from.physics().isImplicit() ? "implicit, " : "";
    String name = to.name() + ", from " + scheme + "dt = " + from.dt();

    try (Run run = kernel.start(to, written)) {
      run.adopt(from.provenance(epoch));
      State adopted = run.state();
      List<Check> checks = new ArrayList<>();
      checks.add(CONVERTED.on(name, Sizes.distance(physics, adopted, expected)));
      double miss = equations.gaussLaw().residual(adopted).largest();
      checks.add(GAUSS.on(name, miss, Sizes.of(equations, adopted).gauss()));
      if (epoch.isPresent()) {
        run.advance(STEPS);
        for (int n = 0; n < STEPS; n++) {
          expected = equations.step(expected);
        }
        double late = Math.abs(run.observe().time() / expected.clock().time() - 1);
        checks.add(
            GOES_ON.on(name, Math.max(late, Sizes.distance(physics, run.state(), expected))));
      }
      return checks;
    }
  }

  /** A self-consistent universe can be given any s and H; a fixed one has its own. */
  private static Epoch later(Universe universe) {
    return universe.epoch(universe.clock(new Epoch(TIME, 1.3, 0.08)));
  }
}
