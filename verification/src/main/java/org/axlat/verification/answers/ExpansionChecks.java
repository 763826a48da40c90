package org.axlat.verification.answers;

import static org.axlat.kernel.AxionField.Scheme.EXPLICIT;
import static org.axlat.verification.claims.Claim.order;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.PlaneWave;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.reference.Universe.Fixed;
import org.axlat.verification.reference.Universe.SelfConsistent;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Formulas;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;

/** Exact solutions in an expanding universe, which the kernel approaches at its step's order. */
public final class ExpansionChecks {
  static final Claim MATTER = order("scale-matter", "uniform matter gives s ~ t^(2/3)");
  static final Claim RADIATION = order("scale-radiation", "uniform radiation gives s ~ t^(1/2)");
  static final Claim MODE =
      order("de-sitter-mode", "at constant xi each helicity follows its Coulomb wave");

  private static final Lattice TINY = new Lattice(3, 1, 1, 0.8, 0);
  private static final double PLANCK_MASS = 1.7;
  private static final double HUBBLE = 0.6;
  private static final double E2 = 1.1;

  /** The scale factor at which the uniform solutions end. */
  private static final double EXPANDED = 3;

  private static final double XI = 2;

  /** k/(sH) at the start, well before the growth begins at 2ξ, and at the end. */
  private static final double EARLY = 8;

  private static final double LATE = 0.25;

  private ExpansionChecks() {}

  public static List<Check> run(Kernel kernel) {
    List<Check> checks = new ArrayList<>();
    for (int order : new int[] {2, 4}) {
      // In conformal time radiation gives s = 1 + Hτ, which leaves no error to be halved.
      for (double alpha : new double[] {0, 0.7}) {
        checks.add(matter(kernel, order, alpha));
        checks.add(radiation(kernel, order, alpha));
      }
      checks.add(mode(kernel, order, -1));
      checks.add(mode(kernel, order, 1));
    }
    return checks;
  }

  /** On U ∝ exp(−√3 a/M_P), an axion whose kinetic energy equals U keeps it so: no pressure. */
  private static Check matter(Kernel kernel, int order, double alpha) {
    double velocity = Math.sqrt(3) * PLANCK_MASS * HUBBLE;
    Curve potential = Formulas.exponential(velocity * velocity / 2, Math.sqrt(3) / PLANCK_MASS);
    Physics physics = Physics.maxwell(E2).withAxion(new AxionTerms(0.8, 1, potential, EXPLICIT));
    Case setting = uniform(physics, order, alpha);
    State start =
        State.empty(setting.box(), physics).with(Field.AXION_DOT, setting.box().uniform(velocity));
    return fluid(kernel, MATTER, setting, start, 0);
  }

  /** A uniform electric field, whose energy falls as 1/s⁴. */
  private static Check radiation(Kernel kernel, int order, double alpha) {
    Physics physics = Physics.maxwell(E2).withHiggs(Theories.HIGGS.higgs());
    Case setting = uniform(physics, order, alpha);
    double electric = Math.sqrt(6 * E2) * PLANCK_MASS * HUBBLE;
    State start =
        State.empty(setting.box(), physics).with(Field.E_Y, setting.box().uniform(electric));
    return fluid(kernel, RADIATION, setting, start, 1.0 / 3);
  }

  private static Case uniform(Physics physics, int order, double alpha) {
    return new Case(TINY, physics.in(new SelfConsistent(PLANCK_MASS, alpha))).withOrder(order);
  }

  /** s^q = 1 + q H₀ τ, with q = 3(1 + w)/2 − α. */
  private static Check fluid(Kernel kernel, Claim claim, Case setting, State start, double w) {
    double q = 1.5 * (1 + w) - setting.physics().universe().alpha();
    double duration = (StrictMath.pow(EXPANDED, q) - 1) / (q * HUBBLE);
    IntToDoubleFunction error =
        steps -> {
          try (Run run = kernel.startAtOneTime(setting.withDt(duration / steps), start)) {
            run.advance(steps);
            return Math.abs(run.observe().get("scale_factor") / EXPANDED - 1);
          }
        };
    return claim.onHalving(
        setting.name(), setting.order(), error.applyAsDouble(80), error.applyAsDouble(160));
  }

  /**
   * An axion that rolls down a constant slope at its terminal speed in de Sitter space. With x =
   * k/(sH), a faint helical wave obeys A″ + (1 ± 2ξ/x) A = 0. On the lattice, k is k_L and ξ gains
   * a factor cos(k dx/2), which leaves only the error in dt.
   */
  private static Check mode(Kernel kernel, int order, int helicity) {
    PlaneWave wave = new PlaneWave(new Lattice(7, 1, 1, 0.8, 0), 1, 0, 0);
    double k = PlaneWave.length(wave.latticeMomentum());
    double hubble = k / EARLY;
    double g = 0.8;
    double velocity = 2 * hubble * XI / (E2 * g);
    Physics physics =
        Physics.maxwell(E2)
            .withAxion(new AxionTerms(g, 1, Formulas.linear(-3 * hubble * velocity), EXPLICIT))
            .in(new Fixed(-1, hubble, 0));
    Case setting = new Case(wave.lattice(), physics).withOrder(order);

    double eta = -helicity * XI * StrictMath.cos(wave.k(Box.X) * wave.lattice().dx() / 2);
    Vec shape = wave.helix(wave.latticeMomentum(), helicity, 0).times(1e-10);
    DoubleFunction<State> exact =
        x -> {
          CoulombWave mode = CoulombWave.at(eta, x);
          return State.empty(setting.box(), physics)
              .withGauge(shape.times(mode.value()))
              .withElectric(shape.times(-k * mode.slope()));
        };
    State start = exact.apply(EARLY).with(Field.AXION_DOT, setting.box().uniform(velocity));
    State end = exact.apply(LATE);

    double duration = StrictMath.log(EARLY / LATE) / hubble;
    IntToDoubleFunction error =
        steps -> {
          Case stepped = setting.withDt(duration / steps);
          try (Run run = kernel.startAtOneTime(stepped, start)) {
            run.advance(steps);
            State reached = stepped.equations().staggering().atOneTime(run.state());
            Physics gauge = Physics.maxwell(E2);
            return Sizes.rootMeanSquare(gauge, reached, end)
                / Sizes.rootMeanSquare(gauge, end, State.empty(setting.box(), gauge));
          }
        };
    return MODE.onHalving(
        setting.name() + ", helicity " + helicity,
        order,
        error.applyAsDouble(160),
        error.applyAsDouble(320));
  }
}
