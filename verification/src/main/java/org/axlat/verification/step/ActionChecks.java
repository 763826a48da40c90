package org.axlat.verification.step;

import static org.axlat.verification.claims.Claim.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.verification.action.Action;
import org.axlat.verification.action.Along;
import org.axlat.verification.action.SplitAction;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Drift;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;
import org.axlat.verification.reference.Universe.SelfConsistent;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Theories;
import org.axlat.verification.trial.Trajectory;

/** The kernel's trajectories against the action. */
public final class ActionChecks {
  static final Claim ALONG_A = exact("action-a", 16, "the action is stationary along A");
  static final Claim ALONG_A0 = exact("action-a0", 16, "the action is stationary along A0");
  static final Claim ALONG_PHI = exact("action-phi", 16, "the action is stationary along phi");
  static final Claim ALONG_AXION =
      exact("action-axion", 16, "the action is stationary along a, or alpha(t)");

  /** Its terms are differences of u within a step, which is a few hundred times smaller than u. */
  static final Claim ALONG_SCALE =
      exact("action-scale", 1024, "the action is stationary along the scale factor");

  static final Claim FORCE =
      Claim.within("formula-force", 1e-10, "a formula's force is the slope of its value");

  private ActionChecks() {}

  public static List<Check> run(Trajectory path) {
    Case setting = path.setting();
    Physics physics = setting.physics();
    String name = setting.name();
    ToDoubleFunction<Along> derivative = derivative(path);
    List<Check> checks = new ArrayList<>();
    checks.add(ALONG_A.on(name, derivative.applyAsDouble(Along.A)));
    if (setting.outline().takesThePapersStep()) {
      checks.add(ALONG_A0.on(name, derivative.applyAsDouble(Along.A0)));
    }
    if (physics.higgs() != null) {
      checks.add(ALONG_PHI.on(name, derivative.applyAsDouble(Along.PHI)));
    }
    if (physics.axion() != null || physics.hasMovingMu()) {
      checks.add(ALONG_AXION.on(name, derivative.applyAsDouble(Along.AXION)));
    }
    if (physics.universe() instanceof SelfConsistent) {
      checks.add(ALONG_SCALE.on(name, derivative.applyAsDouble(Along.SCALE_FACTOR)));
    }
    return checks;
  }

  /** Only whole steps can be read from the kernel, so the reference fills in between them. */
  private static ToDoubleFunction<Along> derivative(Trajectory path) {
    Case setting = path.setting();
    Lattice lattice = setting.lattice();
    if (setting.outline().takesThePapersStep()) {
      return along ->
          new Action(lattice, setting.physics(), setting.dt(), path.states(), along).derivative();
    }
    Equations equations = setting.equations();
    List<Drift> drifts =
        path.states().stream().flatMap(s -> equations.passage(s).drifts().stream()).toList();
    return along -> new SplitAction(lattice, setting.physics(), drifts, along).derivative();
  }

  /**
   * The kernel's forces on uniform fields at rest, against finite differences of the potentials.
   * Unlike the reference and the action, this does not rest on a derivative taken by hand.
   */
  public static List<Check> ofFormulas(Kernel kernel) {
    Case setting = new Case(new Lattice(3, 2, 2, 0.8, 0), Theories.FORMULAS);
    Curve higgs = Objects.requireNonNull(setting.physics().higgs());
    AxionTerms axion = Objects.requireNonNull(setting.physics().axion());
    Box box = setting.box();
    List<Check> checks = new ArrayList<>();
    for (double x : new double[] {-2.3, -0.4, 0.7, 3.1}) {
      State start =
          State.empty(box, setting.physics())
              .with(Field.PHI_RE, box.uniform(x))
              .with(Field.AXION, box.uniform(x));
      State end = kernel.evolve(setting, start, 1);
      // L = |φ̇|² − V, so the force on a real φ is half of −dV/dφ.
      double onPhi = -slope(phi -> higgs.value().applyAsDouble(phi * phi), x) / 2;
      double onAxion = -axion.cs2() * slope(axion.potential().value(), x);
      checks.add(force("V at phi = " + x, end.pi().re().times(1 / setting.dt()), onPhi));
      checks.add(force("U at a = " + x, end.axionDot().times(1 / setting.dt()), onAxion));
    }
    return checks;
  }

  private static Check force(String caseName, Scalar measured, double expected) {
    return FORCE.on(caseName, measured.plus(-expected).largest(), Math.abs(expected));
  }

  /** A centred difference of sixth order. */
  private static double slope(DoubleUnaryOperator f, double x) {
    double h = 0x1p-8;
    DoubleUnaryOperator rise = by -> f.applyAsDouble(x + by) - f.applyAsDouble(x - by);
    return (45 * rise.applyAsDouble(h) - 9 * rise.applyAsDouble(2 * h) + rise.applyAsDouble(3 * h))
        / (60 * h);
  }
}
