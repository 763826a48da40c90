package org.axlat.verification.step;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.fields.Box.Z;
import static org.axlat.verification.trial.Trajectory.STEPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;

/** Gravitational waves that rough fields make from nothing, and what they do not depend on. */
public final class WaveSymmetryChecks {
  static final Claim GAUGE = exact("gw-gauge", 256, "the waves' source is gauge invariant");
  static final Claim MIRROR = exact("gw-mirror", 256, "a mirror image swaps the helicities");
  static final Claim CHIRAL =
      Claim.effect("gw-chiral", "the helicities that it swaps are not equal");
  static final Claim PASSIVE = exact("gw-passive", 0, "the waves change no bit of other fields");

  private WaveSymmetryChecks() {}

  public static List<Check> run(Kernel kernel) {
    List<Check> checks = new ArrayList<>();
    for (Physics physics : List.of(Theories.WAVES, Theories.EVERYTHING)) {
      for (int order : new int[] {2, 4}) {
        checks.addAll(
            run(kernel, new Case(new Lattice(7, 4, 3, 0.9, 1), physics).withOrder(order)));
      }
    }
    return checks;
  }

  private static List<Check> run(Kernel kernel, Case setting) {
    Physics matter = setting.physics().withWaves(null);
    Case without = setting.withPhysics(matter);
    State start = RandomStates.obeyingGauss(without);
    String name = setting.name();

    State end = kernel.evolve(setting, start, STEPS);
    State other = kernel.evolve(setting, SymmetryChecks.inAnotherGauge(start), STEPS);

    // The axion is odd in a mirror. To allow any U, the sign goes to its coupling instead.
    Case mirrored = setting.withPhysics(Theories.withCouplingTimes(-1, setting.physics()));
    Helicities waves = Helicities.after(kernel, setting, start);
    Helicities image = Helicities.after(kernel, mirrored, mirroredInZ(start));
    return List.of(
        GAUGE.on(name, other.p().minus(end.p()).largest(), end.p().largest()),
        MIRROR.on(name, waves.distance(image.swapped())),
        CHIRAL.onEffect(name, waves.distance(waves.swapped()), 0),
        PASSIVE.on(name, Sizes.distance(matter, end, kernel.evolve(without, start, STEPS))));
  }

  private record Helicities(List<Double> plus, List<Double> minus) {
    static Helicities after(Kernel kernel, Case setting, State start) {
      try (Run run = kernel.start(setting, start)) {
        run.advance(STEPS);
        Map<String, List<Double>> columns = run.shells().columns();
        return new Helicities(
            Objects.requireNonNull(columns.get("gw_plus")),
            Objects.requireNonNull(columns.get("gw_minus")));
      }
    }

    Helicities swapped() {
      return new Helicities(minus, plus);
    }

    double distance(Helicities other) {
      double miss = 0;
      double total = 0;
      for (int l = 0; l < plus.size(); l++) {
        miss = Math.max(miss, Math.abs(plus.get(l) - other.plus.get(l)));
        miss = Math.max(miss, Math.abs(minus.get(l) - other.minus.get(l)));
        total += plus.get(l) + minus.get(l);
      }
      return Claim.relative(miss, total);
    }
  }

  /** z → −z, which leaves the external flux as it is. A link along z turns round. */
  private static State mirroredInZ(State s) {
    return s.map(
        (name, field) -> {
          Box box = field.box();
          Scalar image =
              box.field(
                  site -> {
                    int z = box.coordinate(site, Z);
                    return field.at(site + (Math.floorMod(-z, box.nz()) - z) * box.stride(Z));
                  });
          return name.equals("A_z") || name.equals("E_z") ? image.up(Z).times(-1) : image;
        });
  }
}
