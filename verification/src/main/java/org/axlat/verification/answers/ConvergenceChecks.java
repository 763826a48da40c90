package org.axlat.verification.answers;

import static org.axlat.verification.claims.Claim.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.PlaneWave;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Sizes;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;

/** Errors against continuum solutions fall fourfold when dx or dt halves. */
public final class ConvergenceChecks {
  static final Claim EVOLUTION_DX = order("order-dx", "the evolution is second order in dx");
  static final Claim EVOLUTION_DT = order("order-dt", "the evolution is second order in dt");
  static final Claim CHARGE_DX = order("order-dx-q", "Q is second order in dx");
  static final Claim CHARGE_DT = order("order-dt-q", "Q is second order in dt");
  public static final Claim ENERGY =
      order("order-dt-energy", "the energy error is second order in dt");

  private static final double DURATION = 0.8;

  /** The runs that refine dx have many more sites, so most of them end early. */
  private static final double BRIEF = DURATION / 4;

  /** Its minimum is away from zero, so that it can carry a travelling wave. */
  private static final Curve CONDENSATE = Curve.quartic(-0.9, 0.5);

  private final Kernel kernel;
  private final List<Check> checks = new ArrayList<>();

  private ConvergenceChecks(Kernel kernel) {
    this.kernel = kernel;
  }

  public static List<Check> inSpace(Kernel kernel, List<Physics> theories) {
    ConvergenceChecks space = new ConvergenceChecks(kernel);
    space.refineSpace(theories);
    return space.checks;
  }

  public static List<Check> inTime(Kernel kernel) {
    ConvergenceChecks time = new ConvergenceChecks(kernel);
    time.refineTime();
    Theories.OF_THE_PAPER.forEach(time::energy);
    return time.checks;
  }

  /** dt falls as dx², which puts its error at fourth order. */
  private void refineSpace(List<Physics> theories) {
    PlaneWave oblique = new PlaneWave(new Lattice(15, 13, 11, 0.6, 0), 1, -1, 1);
    for (Physics physics : theories) {
      halveDx(
          carrier(physics), oblique, BRIEF, 8, (m, wave) -> Solution.travellingWave(m, wave, 0.3));
    }
    halveDx(
        Theories.MAXWELL,
        oblique,
        DURATION,
        32,
        (m, wave) -> Solution.standingWave(m, wave, wave.continuumMomentum()));
    PlaneWave acrossFlux = new PlaneWave(new Lattice(45, 39, 2, 0.2, 9), 1, -1, 0);
    halveDx(Theories.AXION, acrossFlux, BRIEF, 24, Solution::mixedWave);
  }

  private void halveDx(
      Physics physics,
      PlaneWave coarse,
      double duration,
      int steps,
      BiFunction<Physics, PlaneWave, Solution> solution) {
    Lattice box = coarse.lattice();
    int nz = coarse.n() == 0 ? box.nz() : 2 * box.nz();
    Lattice halved = new Lattice(2 * box.nx(), 2 * box.ny(), nz, box.dx() / 2, box.fluxQuanta());
    PlaneWave fine = new PlaneWave(halved, coarse.l(), coarse.m(), coarse.n());
    compare(
        EVOLUTION_DX,
        CHARGE_DX,
        errors(box, physics, solution.apply(physics, coarse), duration, steps),
        errors(halved, physics, solution.apply(physics, fine), duration, 4 * steps));
  }

  /** Uniform solutions have no error in dx, once the link angles are small. */
  private void refineTime() {
    PlaneWave uniform = new PlaneWave(new Lattice(3, 2, 2, 0.6, 0), 0, 0, 0);
    PlaneWave inFlux = new PlaneWave(new Lattice(3, 2, 2, 0.6, 1), 0, 0, 0);
    for (Physics physics : List.of(Theories.HIGGS, Theories.HIGGS_MU, Theories.HIGGS_AXION)) {
      Physics carrier = carrier(physics);
      halveDt(carrier, uniform.lattice(), Solution.travellingWave(carrier, uniform, 1e-4));
    }
    halveDt(Theories.MU, inFlux.lattice(), Solution.anomalyOscillation(Theories.MU, inFlux));
    halveDt(Theories.AXION, inFlux.lattice(), Solution.mixedWave(Theories.AXION, inFlux));

    // Maxwell has no uniform solution that moves; with the lattice's k only time is left
    // continuous.
    PlaneWave wave = new PlaneWave(Cases.PLAIN, 1, -1, 1);
    Solution standing = Solution.standingWave(Theories.MAXWELL, wave, wave.latticeMomentum());
    halveDt(
        Theories.MAXWELL,
        wave.lattice(),
        new Solution(standing.name(), standing.fields(), Optional.empty()));
  }

  private void halveDt(Physics physics, Lattice lattice, Solution solution) {
    compare(
        EVOLUTION_DT,
        CHARGE_DT,
        errors(lattice, physics, solution, DURATION, 64),
        errors(lattice, physics, solution, DURATION, 128));
  }

  /** The theory with the parameters that a travelling wave needs. */
  private static Physics carrier(Physics physics) {
    return Theories.massless(physics.higgs() == null ? physics : physics.withHiggs(CONDENSATE));
  }

  private record Errors(String caseName, double evolution, OptionalDouble charge) {}

  private Errors errors(
      Lattice lattice, Physics physics, Solution solution, double duration, int steps) {
    double dt = duration / steps;
    Case setting = new Case(lattice, physics).withDt(dt);
    try (Run run = kernel.start(setting, solution.staggered(0, dt))) {
      run.advance(steps);
      State end = run.state();
      State exact = solution.staggered(duration, dt);
      double evolution = Sizes.rootMeanSquare(physics, end, exact);
      OptionalDouble charge =
          solution.charge().stream()
              .map(q -> run.get("Q").minus(q.apply(duration - dt / 2)))
              .mapToDouble(miss -> Math.sqrt(miss.squared().mean()))
              .findAny();
      return new Errors(setting.outline().theoryName() + ", " + solution.name(), evolution, charge);
    }
  }

  private void compare(Claim evolution, Claim charge, Errors coarse, Errors fine) {
    checks.add(evolution.onHalving(fine.caseName(), 2, coarse.evolution(), fine.evolution()));
    if (fine.charge().isPresent()) {
      checks.add(
          charge.onHalving(
              fine.caseName(), 2, coarse.charge().orElseThrow(), fine.charge().orElseThrow()));
    }
  }

  private void energy(Physics physics) {
    Case setting = new Case(Cases.WITH_FLUX, physics);
    checks.add(
        ENERGY.onHalving(setting.name(), 2, energyError(setting, 5), energyError(setting, 10)));
  }

  /** The largest change of the kernel's energy on rough fields, seen ten times up to t = 1. */
  private double energyError(Case given, int stepsPerRow) {
    Case setting = given.withDt(0.1 / stepsPerRow);
    try (Run run = kernel.start(setting, RandomStates.obeyingGauss(setting))) {
      double start = run.observe().get("energy");
      double worst = 0;
      for (int row = 0; row < 10; row++) {
        run.advance(stepsPerRow);
        worst = Math.max(worst, Math.abs(run.observe().get("energy") - start));
      }
      return worst;
    }
  }
}
