package org.axlat.verification.answers;

import static org.axlat.verification.claims.Claim.exact;
import static org.axlat.verification.reference.Equations.FOUR_PI2;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.PlaneWave;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;

/** Exact solutions of the lattice equations: single modes that oscillate or grow. */
public final class KnownAnswerChecks {
  static final Claim DISPERSION =
      exact("dispersion", 1024, "both helicities keep the lattice dispersion relation");
  static final Claim GROWTH = exact("growth-rate", 1024, "one helicity grows at the lattice rate");
  static final Claim THRESHOLD =
      exact("growth-threshold", 1024, "the first mode is marginal at (2/dx) tan(pi/N)");
  static final Claim OSCILLATION =
      exact("anomaly-oscillation", 1024, "E_z in B_ext trades energy with mu");

  private static final int STEPS = 60;
  private static final double E2 = 0.9;
  private static final double TEMPERATURE = 0.4;
  private static final Lattice BOX = new Lattice(9, 7, 5, 0.8, 0);

  private KnownAnswerChecks() {}

  public static List<Check> run(Kernel kernel) {
    List<Check> checks = new ArrayList<>();
    for (PlaneWave wave : List.of(new PlaneWave(BOX, 1, 0, 0), new PlaneWave(BOX, 2, -1, 1))) {
      checks.add(helicalMode(kernel, DISPERSION, wave, 1, 0));
      checks.add(helicalMode(kernel, DISPERSION, wave, 1, 0.5));
      checks.add(helicalMode(kernel, DISPERSION, wave, -1, 0.5));
    }
    checks.add(helicalMode(kernel, GROWTH, new PlaneWave(BOX, 1, 0, 0), -1, 1.6));
    checks.add(helicalMode(kernel, GROWTH, new PlaneWave(BOX, 1, -1, 0), 1, -2.5));
    checks.add(threshold(kernel));
    checks.add(anomalyOscillation(kernel, new Lattice(5, 3, 2, 0.7, 2)));
    checks.add(anomalyOscillation(kernel, new Lattice(2, 7, 3, 1.1, -3)));
    return checks;
  }

  /** (2/dt)² sin²(ω dt/2) = k_L² ± m₅ k_L Πᵢ cos(kᵢdx/2). */
  private static Check helicalMode(
      Kernel kernel, Claim claim, PlaneWave wave, int helicity, double m5) {
    double k = PlaneWave.length(wave.latticeMomentum());
    double cosines = 1;
    for (int i = 0; i < 3; i++) {
      cosines *= StrictMath.cos(wave.k(i) * wave.lattice().dx() / 2);
    }
    double stiffness = k * k + helicity * m5 * k * cosines;
    if ((stiffness < 0) != claim.equals(GROWTH)) {
      throw new IllegalArgumentException(wave + " is no case of " + claim.name());
    }
    return helicalMode(kernel, claim, wave, helicity, m5, stiffness);
  }

  private static Check threshold(Kernel kernel) {
    Lattice cube = Lattice.cube(7, 0.8);
    double m5 = 2 / cube.dx() * StrictMath.tan(Math.PI / cube.nx());
    return helicalMode(kernel, THRESHOLD, new PlaneWave(cube, 0, 1, 0), -1, m5, 0);
  }

  private static Check helicalMode(
      Kernel kernel, Claim claim, PlaneWave wave, int helicity, double m5, double stiffness) {
    Physics maxwell = Physics.maxwell(E2);
    ChemicalPotential fixed = new ChemicalPotential(FOUR_PI2 * m5 / E2, TEMPERATURE, true);
    Case setting = new Case(wave.lattice(), m5 == 0 ? maxwell : maxwell.withChemical(fixed));
    Vec shape = wave.helix(wave.latticeMomentum(), helicity, 0);
    State end = kernel.evolve(setting, atRest(setting, shape, stiffness), STEPS);
    double factor = amplitude(stiffness, STEPS);
    String name =
        "%s, mode (%s, %s, %s), helicity %s, m5=%s"
            .formatted(setting.name(), wave.l(), wave.m(), wave.n(), helicity, (float) m5);
    double miss = end.gauge().minus(shape.times(factor)).largest();
    return claim.on(name, miss, Math.max(1, factor));
  }

  /** (2/dt)² sin²(ω dt/2) = 3e² B_ext²/(4π⁴T²). */
  private static Check anomalyOscillation(Kernel kernel, Lattice lattice) {
    double mu = 5;
    double b = lattice.externalField();
    double stiffness = 12 * E2 * b * b / (FOUR_PI2 * FOUR_PI2 * TEMPERATURE * TEMPERATURE);
    Case setting =
        new Case(lattice, Physics.maxwell(E2).withChemical(new ChemicalPotential(mu, TEMPERATURE)));
    double height = E2 * b * mu / (FOUR_PI2 * stiffness);
    Vec shape = Vec.of(i -> setting.box().uniform(i == Box.Z ? height : 0));
    State end = kernel.evolve(setting, atRest(setting, shape, stiffness), STEPS);
    double factor = amplitude(stiffness, STEPS);
    double gaugeMiss = end.gauge().minus(shape.times(factor)).largest() / Math.abs(height);
    return OSCILLATION.on(setting.name(), Math.max(gaugeMiss, Math.abs(end.mu() / mu - factor)));
  }

  /** The state with A(n) = amplitude(n) × shape. */
  private static State atRest(Case setting, Vec shape, double stiffness) {
    return State.empty(setting.box(), setting.physics())
        .withGauge(shape)
        .withElectric(shape.times(stiffness * Case.DT / 2));
  }

  /** cos(ω n dt) where (2/dt)² sin²(ω dt/2) is the stiffness, which is a cosh if it is negative. */
  private static double amplitude(double stiffness, int n) {
    double sine = Math.sqrt(Math.abs(stiffness)) * Case.DT / 2;
    return stiffness >= 0
        ? StrictMath.cos(2 * n * StrictMath.asin(sine))
        : StrictMath.cosh(2 * n * StrictMath.log(sine + StrictMath.hypot(1, sine)));
  }
}
