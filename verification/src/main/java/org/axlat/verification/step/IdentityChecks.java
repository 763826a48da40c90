package org.axlat.verification.step;

import static org.axlat.verification.fields.Stencils.centredCurl;
import static org.axlat.verification.fields.Stencils.forwardCurl;

import java.util.ArrayList;
import java.util.List;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.state.StateChecks;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Trajectory;

/** The Bianchi identities, Q = Δ⁺K, Gauss's law and the flux, on random and on evolved states. */
public final class IdentityChecks {
  static final Claim FARADAY_CENTRED =
      Claim.exact("bianchi-faraday-e4", 32, "centred D0 B4 = centred curl E4");

  private static final int EVOLVED = 100;

  private IdentityChecks() {}

  public static List<Check> run(Kernel kernel, Trajectory path) {
    Case setting = path.setting();
    List<Check> checks = new ArrayList<>();
    try (Run run = kernel.start(setting, path.state(0))) {
      checks.addAll(atEverySite(run, "random"));
      run.advance(EVOLVED);
      checks.addAll(atEverySite(run, "after " + EVOLVED + " steps"));
    }
    if (setting.outline().takesThePapersStep()) {
      checks.addAll(acrossSteps(path));
    }
    return checks;
  }

  private static List<Check> atEverySite(Run run, String state) {
    return new StateChecks(
            run, run.setting().outline(), run.epoch().scaleFactor(), StateChecks.GAUSS)
        .run(run.setting().name() + ", " + state, _ -> {});
  }

  /** The identities in time, with the kernel's own B at every step. */
  private static List<Check> acrossSteps(Trajectory path) {
    double dt = path.setting().dt();
    double forward = 0;
    double centred = 0;
    for (int n = 1; n < Trajectory.STEPS; n++) {
      Vec bRate = path.at(n + 1).b().minus(path.at(n).b()).times(1 / dt);
      forward = Math.max(forward, bRate.minus(forwardCurl(path.state(n + 1).electric())).largest());
      Vec b4Rate = path.at(n + 1).b4().minus(path.at(n - 1).b4()).times(0.5 / dt);
      centred = Math.max(centred, b4Rate.minus(centredCurl(path.e4(n))).largest());
    }
    String name = path.setting().name() + ", across steps";
    double terms = path.sizes().magnetic() / dt;
    return List.of(
        StateChecks.FARADAY.on(name, forward, terms), FARADAY_CENTRED.on(name, centred, terms));
  }
}
