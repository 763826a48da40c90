package org.axlat.verification.paper;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.paper.ChernSimons.P;
import static org.axlat.verification.paper.ChernSimons.SIXTEEN_PI2;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Trajectory;

/** The three Chern-Simons numbers, the anomaly, and the twisted boundary. */
public final class ChernSimonsChecks {
  static final Claim FIRST = exact("cs1-boundary", 4, "n1: sum of E4.B4 = boundary term in A.B");
  static final Claim SECOND = exact("cs2-boundary", 4, "n2: sum of Q = boundary term in A.B");
  static final Claim MEASURED = exact("cs2-is-n-cs", 4, "the kernel's n_cs is n2");
  static final Claim DIFFERENCE = exact("cs2-minus-cs1", 4, "n2 - n1 = half the end terms in E.B");
  static final Claim THIRD =
      exact("cs3-boundary", 16, "n3: sum of Q = boundary term + magnetic correction");
  static final Claim THIRD_IS_SECOND =
      exact("cs3-is-n-cs", 16, "with flux, the kernel's n_cs is n3");
  static final Claim ANOMALY = exact("anomaly", 16, "mu - mu0 = 48 n2 / (T^2 Vol)");
  static final Claim TWISTED_FIELD =
      exact("twisted-field", 16, "the twisted boundary gives the kernel's B");
  static final Claim TWISTED_STEP =
      exact("twisted-step", 1024, "the twisted boundary gives the kernel's evolution");

  private ChernSimonsChecks() {}

  public static List<Check> run(Trajectory path) {
    Case setting = path.setting();
    String name = setting.name();
    ChernSimons cs = new ChernSimons(path);
    double second = cs.secondSum();

    List<Check> checks = new ArrayList<>();
    checks.add(SECOND.on(name, second - cs.secondBoundary(), cs.terms()));
    checks.add(MEASURED.on(name, second - measured(path), cs.terms()));
    if (setting.physics().hasMovingMu()) {
      checks.add(ANOMALY.on(name, anomalyMiss(path, setting.lattice().volume())));
    }
    if (setting.outline().takesThePapersStep()) {
      double first = cs.firstSum(P);
      checks.add(FIRST.on(name, first - cs.firstBoundary(), cs.terms()));
      checks.add(DIFFERENCE.on(name, second - first - cs.endTerms() / 2, cs.terms()));
      Lattice lattice = setting.lattice();
      // The twisted plaquette needs four corners.
      if (lattice.fluxQuanta() != 0 && lattice.nx() > 1 && lattice.ny() > 1) {
        checks.addAll(twisted(path, Flux.twisted(lattice)));
      }
    }
    return checks;
  }

  /** MuCSrelationDiscrete. */
  static double anomalyMiss(Trajectory path, double volume) {
    ChemicalPotential chemical = Objects.requireNonNull(path.setting().physics().chemical());
    double t2 = chemical.temperature() * chemical.temperature();
    double gain = 48 * new ChernSimons(path).secondSum() / SIXTEEN_PI2 / (t2 * volume);
    double miss = path.state(P).mu() - chemical.mu() - gain;
    return Claim.relative(miss, Math.abs(chemical.mu()) + Math.abs(gain));
  }

  public static List<Check> twisted(Trajectory path, Flux twist) {
    Case setting = path.setting();
    String name = setting.name();
    ChernSimons cs = new ChernSimons(path);
    Equations equations = new Equations(setting.physics(), setting.dt(), 2, twist);
    double third = cs.thirdSum(twist);
    double boundary = cs.thirdBoundary(twist) + cs.magneticCorrection();

    State end = path.state(0).withGauge(cs.twistedGauge(0));
    for (int n = 0; n < P; n++) {
      end = equations.step(end);
    }
    State expected = path.state(P).withGauge(cs.twistedGauge(P));
    return List.of(
        THIRD.on(name, third - boundary, cs.terms()),
        THIRD_IS_SECOND.on(name, third - measured(path), cs.terms()),
        TWISTED_FIELD.on(name, twistedFieldMiss(path, twist)),
        TWISTED_STEP.on(name, Sizes.distance(setting.physics(), end, expected)));
  }

  static double twistedFieldMiss(Trajectory path, Flux twist) {
    Vec gauge = new ChernSimons(path).twistedGauge(P);
    double miss = twist.magnetic(gauge).minus(path.at(P).b()).largest();
    return Claim.relative(miss, gauge.largest() / path.setting().lattice().dx());
  }

  private static double measured(Trajectory path) {
    return SIXTEEN_PI2 * path.at(P).row().get("n_cs");
  }
}
