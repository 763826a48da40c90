package org.axlat.verification;

import static org.axlat.kernel.AxionField.Scheme.IMPLICIT;
import static org.axlat.verification.Fault.SLIGHTLY;
import static org.axlat.verification.FaultyKernels.adopting;
import static org.axlat.verification.FaultyKernels.confusingSpectra;
import static org.axlat.verification.FaultyKernels.reading;
import static org.axlat.verification.FaultyKernels.starting;
import static org.axlat.verification.FaultyKernels.withAxion;
import static org.axlat.verification.FaultyKernels.withPhysics;
import static org.axlat.verification.FaultyKernels.withSetting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Provenance;
import org.axlat.verification.answers.ExpansionChecks;
import org.axlat.verification.answers.OrderChecks;
import org.axlat.verification.answers.WaveChecks;
import org.axlat.verification.reference.Universe.SelfConsistent;
import org.axlat.verification.step.ActionChecks;
import org.axlat.verification.step.AdoptionChecks;
import org.axlat.verification.step.LargeFieldChecks;
import org.axlat.verification.step.MeasurementChecks;
import org.axlat.verification.step.StepChecks;
import org.axlat.verification.step.TwoForm;
import org.axlat.verification.step.WaveSymmetryChecks;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Theories;

/** Faults in formulas, the explicit step, order 4, the expansion and the waves. */
final class FaultsBeyondThePaper {
  private static final Case EXPLICIT = new Case(Cases.SMALL, Theories.EXPLICIT_AXION);
  private static final Case EVERYTHING = new Case(Cases.SMALL, Theories.EVERYTHING);

  private FaultsBeyondThePaper() {}

  static Stream<Fault> all() {
    return Stream.of(
            inTheStep(), inOrders(), inMeasurements(), inAdoption(), inTheExpansion(), inWaves())
        .flatMap(List::stream);
  }

  private static List<Fault> inTheStep() {
    Kernel implicit = withAxion(axion -> axion.withScheme(IMPLICIT));
    Kernel leapfrog = withSetting(setting -> setting.withOrder(2));
    Kernel damped = starting((_, s) -> s.withElectric(s.electric().times(1 - 1e-5)));
    Kernel pushed = reading(f -> f.times(SLIGHTLY), "axion_dot");
    return List.of(
        new Fault(
            "the implicit scheme for the explicit",
            implicit,
            StepChecks::run,
            EXPLICIT,
            "step step-q step-k"),
        new Fault(
            "that scheme, in the action",
            implicit,
            ActionChecks::run,
            EXPLICIT,
            "action-a action-axion"),
        new Fault(
            "that scheme, in Gauss's law",
            implicit,
            Topic.IDENTITIES,
            EXPLICIT,
            "gauss field-gauss"),
        new Fault(
            "order 2 for order 4",
            leapfrog,
            ActionChecks::run,
            EVERYTHING.withOrder(4),
            "action-a action-phi action-axion action-scale"),
        new Fault(
            "a flipped K of the explicit step",
            reading(k -> k.times(-1), "K_y"),
            Topic.IDENTITIES,
            EVERYTHING,
            "q-is-div-k"),
        new Fault("a force off by 1e-8", () -> ActionChecks.ofFormulas(pushed), "formula-force"),
        new Fault("damping of E", () -> TwoForm.run(damped), "two-form"),
        new Fault(
            "no step back",
            FaultyKernels.stayingInsteadOfSteppingBack(),
            Topic.SYMMETRIES,
            EXPLICIT,
            "step-back"));
  }

  private static List<Fault> inOrders() {
    Kernel leapfrog = withSetting(setting -> setting.withOrder(2));
    Kernel hasty = withSetting(setting -> setting.withDt(setting.dt() * (1 + setting.dt())));
    Kernel unequal = withPhysics(p -> p.isImplicit() ? Theories.withCouplingTimes(1.01, p) : p);
    return List.of(
        new Fault(
            "order 2 for order 4, as dt halves",
            () -> OrderChecks.run(leapfrog, Scope.USUAL.refinedInTime()),
            "order-dt-fourth order-dt-conserved order-dt-friedmann order-dt-balance"),
        new Fault(
            "an error of first order",
            () -> OrderChecks.run(hasty, List.of(Theories.EXPLICIT_AXION)),
            "order-dt-split order-dt-fourth"),
        new Fault(
            "schemes of different couplings",
            () -> OrderChecks.run(unequal, List.of()),
            "order-dt-schemes"));
  }

  private static List<Fault> inMeasurements() {
    return List.of(
        inMeasurement("xi off by 1e-8", FaultyKernels.scalingColumn("xi", SLIGHTLY), "observables"),
        inMeasurement(
            "the row of the next step", FaultyKernels.observingAfterTheStep(), "row-in-step"),
        inMeasurement(
            "E for B in the spectra", confusingSpectra(Map.of("magnetic", "electric")), "spectra"),
        inMeasurement("k for k_mean", confusingSpectra(Map.of("k_mean", "k")), "spectra"),
        new Fault(
            "a variance of six digits",
            () -> LargeFieldChecks.run(FaultyKernels.scalingColumn("axion_variance", 1 + 1e-6)),
            "large-row"),
        new Fault(
            "fields in single precision",
            () -> LargeFieldChecks.run(reading(f -> f.map(value -> (float) value), "axion")),
            "large-row large-spectra"),
        inMeasurement("swapped helicities of rough waves", swappedHelicities(), "spectra-gw"));
  }

  private static Fault inMeasurement(String name, Kernel kernel, String noticedBy) {
    return new Fault(
        name, kernel, path -> MeasurementChecks.run(kernel, path), EVERYTHING, noticedBy);
  }

  private static List<Fault> inAdoption() {
    Kernel unconverted = adopting((setting, given) -> setting.provenance(given.epoch()));
    Kernel timeless =
        adopting((_, given) -> new Provenance(given.dt(), given.scheme(), Optional.empty()));
    return List.of(
        new Fault(
            "no conversion",
            () -> AdoptionChecks.run(unconverted),
            "adopt adopt-gauss adopt-epoch"),
        new Fault("a forgotten epoch", () -> AdoptionChecks.run(timeless), "adopt adopt-epoch"));
  }

  private static List<Fault> inTheExpansion() {
    Kernel mirrored = withAxion(axion -> axion.withCoupling(-axion.g()));
    return List.of(
        new Fault(
            "a Planck mass off by 1e-8",
            planckMassTimes(SLIGHTLY),
            ActionChecks::run,
            EVERYTHING,
            "action-scale"),
        new Fault(
            "a Planck mass off by 1e-4",
            () -> ExpansionChecks.run(planckMassTimes(1.0001)),
            "scale-matter scale-radiation"),
        new Fault(
            "growth of the other helicity", () -> ExpansionChecks.run(mirrored), "de-sitter-mode"));
  }

  private static List<Fault> inWaves() {
    Kernel fast = withSetting(setting -> setting.withDt(setting.dt() * SLIGHTLY));
    Kernel twiceTheSource =
        withPhysics(
            p -> p.withWaves(new GravitationalWaves(p.waves().planckMass() / Math.sqrt(2))));
    Kernel sourcedByA =
        starting((_, s) -> s.withWaves(s.h(), s.p().map(p -> p.plus(s.gauge().x().times(1e-8)))));
    Kernel actingBack =
        starting(
            (setting, s) ->
                setting.physics().waves() == null
                    ? s
                    : s.withGauge(s.gauge().times(Math.nextUp(1.0))));
    Kernel achiral = confusingSpectra(Map.of("gw_minus", "gw_plus"));
    return List.of(
        new Fault(
            "waves too fast by 1e-8", () -> WaveChecks.run(fast), "gw-dispersion gw-helicity"),
        new Fault(
            "twice the source",
            () -> WaveChecks.run(twiceTheSource),
            "gw-helicity gw-redshift gw-conversion"),
        new Fault(
            "swapped helicities",
            () -> WaveChecks.run(swappedHelicities()),
            "gw-helicity gw-redshift gw-conversion"),
        new Fault(
            "a source that holds A",
            () -> WaveSymmetryChecks.run(sourcedByA),
            "gw-gauge gw-mirror"),
        new Fault(
            "waves that change a bit of A", () -> WaveSymmetryChecks.run(actingBack), "gw-passive"),
        new Fault(
            "one helicity for both", () -> WaveSymmetryChecks.run(achiral), "gw-chiral gw-mirror"));
  }

  private static Kernel swappedHelicities() {
    return confusingSpectra(Map.of("gw_plus", "gw_minus", "gw_minus", "gw_plus"));
  }

  private static Kernel planckMassTimes(double factor) {
    return withPhysics(
        p ->
            p.universe() instanceof SelfConsistent(double mass, OptionalDouble hubble, double alpha)
                ? p.in(new SelfConsistent(factor * mass, hubble, alpha))
                : p);
  }
}
