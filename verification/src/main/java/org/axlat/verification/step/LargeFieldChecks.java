package org.axlat.verification.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.axlat.kernel.Field;
import org.axlat.kernel.Reading;
import org.axlat.kernel.ShellTable;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Observables;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Shells;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;

/**
 * Fields of 1e5 with fluctuations of 1, as in inflation. A double holds those to 1e5 ε = 2e-11,
 * while a mean square less a squared mean would keep only 1e10 ε = 2e-6.
 */
public final class LargeFieldChecks {
  private static final double MEAN = 1e5;
  private static final double TOLERANCE = 4 * MEAN * Claim.EPSILON;

  static final Claim ROW =
      Claim.within("large-row", TOLERANCE, "a mean of 1e5 leaves variances and gauss their digits");
  static final Claim SPECTRA =
      Claim.within("large-spectra", TOLERANCE, "it leaves the spectra their digits");

  private static final int STEPS = 3;

  private LargeFieldChecks() {}

  public static List<Check> run(Kernel kernel) {
    List<Check> checks = new ArrayList<>();
    for (Physics physics :
        List.of(Theories.AXION, Theories.EXPLICIT_AXION, Theories.DE_SITTER_AXION)) {
      Case setting = new Case(Cases.SMALL, Theories.withCouplingTimes(1 / MEAN, physics));
      State s = RandomStates.unconstrained(setting);
      State start = s.withAxion(s.axion().plus(2 * MEAN), s.axionDot().plus(-MEAN));
      checks.addAll(
          compare(kernel, setting, start, "gauss", "axion_variance", "energy_axion_gradient"));
    }
    checks.addAll(withLargeHiggs(kernel));
    return checks;
  }

  /** The couplings and A are as small as keeps the masses and the currents of order 1. */
  private static List<Check> withLargeHiggs(Kernel kernel) {
    double weak = 1 / (MEAN * MEAN);
    Case setting =
        new Case(Cases.PLAIN, Physics.maxwell(weak).withHiggs(Curve.quartic(0.3, 0.4 * weak)));
    State s = RandomStates.unconstrained(setting);
    State start =
        s.withGauge(s.gauge().times(1 / MEAN))
            .withElectric(s.electric().times(1 / MEAN))
            .with(Field.PHI_RE, s.phi().re().plus(MEAN));
    return compare(kernel, setting, start, "gauss", "energy_higgs_gradient");
  }

  /** The start is off Gauss's law, so that its residual has a value to be compared. */
  private static List<Check> compare(Kernel kernel, Case setting, State start, String... columns) {
    List<Check> checks = new ArrayList<>();
    try (Run run = kernel.start(setting, start)) {
      run.advance(STEPS);
      State end = run.state();
      Reading row = run.observe();
      Map<String, Observables.Expected> expected = Observables.of(setting.equations(), start, end);
      for (String column : columns) {
        double value = Objects.requireNonNull(expected.get(column)).value();
        checks.add(ROW.on(setting.name() + ", " + column, row.get(column) - value, value));
      }
      ShellTable table = run.shells();
      String field = setting.physics().axion() == null ? "phi2" : "axion";
      Map<Integer, Double> shells =
          Objects.requireNonNull(Shells.of(setting.equations(), end).get(field));
      checks.add(
          SPECTRA.on(
              setting.name() + ", " + field, MeasurementChecks.distance(table, field, shells)));
    }
    return checks;
  }
}
