package org.axlat.verification.answers;

import static org.axlat.verification.claims.Claim.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.PlaneWave;
import org.axlat.verification.fields.Tensor;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Clock;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;

/** Single gravitational waves whose motion and energy are known. */
public final class WaveChecks {
  static final Claim DISPERSION =
      exact("gw-dispersion", 1024, "a free wave keeps the lattice dispersion relation");
  static final Claim HELICITY =
      exact("gw-helicity", 1024, "its energy lies wholly in its own helicity");
  static final Claim REDSHIFT =
      Claim.order("gw-redshift", "in the radiation era its energy falls as 1/s^4");
  static final Claim CONVERSION =
      Claim.within("gw-conversion", 0.01, "a photon across B_ext makes gravitons of its helicity");

  private static final Lattice BOX = new Lattice(7, 3, 5, 0.8, 0);
  private static final int STEPS = 60;

  private WaveChecks() {}

  public static List<Check> run(Kernel kernel) {
    List<Check> checks = new ArrayList<>();
    for (int helicity : new int[] {1, -1}) {
      checks.addAll(free(kernel, new PlaneWave(BOX, 0, 0, 1), helicity));
      checks.addAll(free(kernel, new PlaneWave(BOX, 2, -1, 1), helicity));
      checks.add(redshift(kernel, new PlaneWave(BOX, 1, 1, -1), helicity));
      checks.add(
          conversion(kernel, new PlaneWave(new Lattice(32, 1, 1, 0.9, 1), 1, 0, 0), helicity));
      checks.add(
          conversion(kernel, new PlaneWave(new Lattice(1, 32, 1, 0.9, -1), 0, 1, 0), helicity));
    }
    return checks;
  }

  /** (2/dt) sin(ω dt/2) = k_L. Its P at step n has the amplitude sin(ω dt)/dt. */
  private static List<Check> free(Kernel kernel, PlaneWave wave, int helicity) {
    Case setting = new Case(wave.lattice(), Theories.WAVES);
    double dt = setting.dt();
    double turn = turnPerStep(wave, dt);
    IntFunction<Tensor> h = n -> wave.helicalTensor(helicity, -n * turn);
    State start =
        State.empty(setting.box(), setting.physics())
            .withWaves(h.apply(0), h.apply(0).minus(h.apply(-1)).times(1 / dt));
    try (Run run = kernel.start(setting, start)) {
      run.advance(STEPS);
      double energy = StrictMath.pow(planckMass(setting) * StrictMath.sin(turn) / dt, 2) / 2;
      String name = name(setting, wave, helicity);
      return List.of(
          DISPERSION.on(name, run.state().h().minus(h.apply(STEPS)).largest()),
          HELICITY.on(name, miss(run, helicity, energy)));
    }
  }

  /**
   * In conformal time s″ = 0, so h = exp(−ikτ)/s exactly. Its energy is M_P² (k² + ℋ²)/(2s⁴), where
   * ℋ = s′/s dies away.
   */
  private static Check redshift(Kernel kernel, PlaneWave wave, int helicity) {
    Case setting = new Case(wave.lattice(), Theories.RADIATION_WAVES);
    double hubble = setting.physics().universe().hubble(Clock.START);
    double k = PlaneWave.length(wave.latticeMomentum());
    Tensor h = wave.helicalTensor(helicity, 0);
    Tensor rate = wave.helicalTensor(helicity, -Math.PI / 2).times(k).minus(h.times(hubble));
    State start = State.empty(setting.box(), setting.physics()).withWaves(h, rate);

    DoubleUnaryOperator energy =
        s ->
            StrictMath.pow(planckMass(setting) / (s * s), 2)
                * (k * k + hubble * hubble / (s * s))
                / 2;
    IntToDoubleFunction error =
        steps -> {
          try (Run run = kernel.startAtOneTime(setting.withDt(2 / hubble / steps), start)) {
            // The error oscillates, and may pass through zero at any one moment.
            double worst = 0;
            for (int row = 1; row <= 10; row++) {
              run.advance(steps / 10);
              worst = Math.max(worst, miss(run, helicity, energy.applyAsDouble(1 + row / 5.0)));
            }
            return worst;
          }
        };
    return REDSHIFT.onHalving(
        name(setting, wave, helicity), 2, error.applyAsDouble(100), error.applyAsDouble(200));
  }

  /** Gertsenshtein: after a time t the gravitons have the share (B_ext t)²/(2e²M_P²). */
  private static Check conversion(Kernel kernel, PlaneWave wave, int helicity) {
    Case setting = new Case(wave.lattice(), Theories.WAVES).withDt(0.3);
    int steps = 600;
    double dt = setting.dt();
    double amplitude = 1e-4;
    DoubleFunction<Vec> gauge =
        shift -> wave.helix(wave.latticeMomentum(), helicity, shift).times(amplitude);
    Vec electric = gauge.apply(0).minus(gauge.apply(turnPerStep(wave, dt))).times(1 / dt);
    State start =
        State.empty(setting.box(), setting.physics())
            .withGauge(gauge.apply(0))
            .withElectric(electric);

    double e2 = setting.physics().e2();
    double photons = electric.dot(electric).mean() / e2;
    double mixing = wave.lattice().externalField() * steps * dt / planckMass(setting);
    try (Run run = kernel.start(setting, start)) {
      run.advance(steps);
      return CONVERSION.on(
          name(setting, wave, helicity), miss(run, helicity, photons * mixing * mixing / (2 * e2)));
    }
  }

  /** ω dt of a massless mode. */
  private static double turnPerStep(PlaneWave wave, double dt) {
    return 2 * StrictMath.asin(PlaneWave.length(wave.latticeMomentum()) * dt / 2);
  }

  /** How far the spectra are from having that energy in one helicity, and none in the other. */
  private static double miss(Run run, int helicity, double energy) {
    Map<String, List<Double>> columns = run.shells().columns();
    ToDoubleFunction<String> total =
        name -> columns.getOrDefault(name, List.of()).stream().mapToDouble(v -> v).sum();
    double own = total.applyAsDouble(helicity > 0 ? "gw_plus" : "gw_minus");
    double other = total.applyAsDouble(helicity > 0 ? "gw_minus" : "gw_plus");
    return (Math.abs(own - energy) + Math.abs(other)) / energy;
  }

  private static double planckMass(Case setting) {
    return Objects.requireNonNull(setting.physics().waves()).planckMass();
  }

  private static String name(Case setting, PlaneWave wave, int helicity) {
    return "%s, mode (%s, %s, %s), helicity %s"
        .formatted(setting.name(), wave.l(), wave.m(), wave.n(), helicity);
  }
}
