package org.axlat.verification;

import static org.axlat.verification.Fault.SLIGHTLY;
import static org.axlat.verification.FaultyKernels.reading;
import static org.axlat.verification.FaultyKernels.starting;
import static org.axlat.verification.FaultyKernels.withAxion;
import static org.axlat.verification.FaultyKernels.withPhysics;
import static org.axlat.verification.FaultyKernels.withSetting;
import static org.axlat.verification.Topic.CHERN_SIMONS;
import static org.axlat.verification.Topic.IDENTITIES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Field;
import org.axlat.verification.answers.ConvergenceChecks;
import org.axlat.verification.answers.KnownAnswerChecks;
import org.axlat.verification.claims.Check;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.paper.ChernSimonsChecks;
import org.axlat.verification.paper.Misprints;
import org.axlat.verification.paper.Survey;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.state.StateChecks;
import org.axlat.verification.step.ActionChecks;
import org.axlat.verification.step.ImplicitSolveChecks;
import org.axlat.verification.step.StepChecks;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Cases;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.Theories;

/** Faults in what the paper describes. */
final class FaultsInThePapersStep {
  private static final Case AXION = new Case(Cases.WITH_FLUX, Theories.HIGGS_AXION);
  private static final Case MU = new Case(Cases.WITH_FLUX, Theories.HIGGS_MU);

  private FaultsInThePapersStep() {}

  static Stream<Fault> all() {
    return Stream.of(
            inIdentities(), inChernSimonsNumbers(), inTheStep(), inKnownAnswers(), inThePrint())
        .flatMap(List::stream);
  }

  private static List<Fault> inIdentities() {
    // A state that obeys the law with 1/8 is one that obeys ours with half the coupling.
    Equations printed =
        AXION.withPhysics(Theories.withCouplingTimes(0.5, AXION.physics())).equations();
    List<Fault> faults = new ArrayList<>();
    for (String k : List.of("K_0", "K_x", "K_y", "K_z")) {
      faults.add(
          new Fault(
              "flipped sign of " + k,
              reading(f -> f.times(-1), k),
              IDENTITIES,
              MU,
              "q-is-div-k field-k"));
    }
    Collections.addAll(
        faults,
        new Fault(
            "the printed 1/8 in Gauss's law",
            starting((_, s) -> RandomStates.ontoGauss(printed, s)),
            IDENTITIES,
            AXION,
            "gauss"),
        new Fault(
            "an offset in the Gauss residual",
            reading(f -> f.plus(1e-9), "gauss_residual"),
            IDENTITIES,
            MU,
            "field-gauss"),
        new Fault(
            "shifted B4",
            reading(b -> b.up(Box.X), "B4_y"),
            IDENTITIES,
            MU,
            "bianchi-div-b4 bianchi-faraday-b4 bianchi-faraday-e4 field-b"),
        new Fault(
            "shifted B8",
            reading(b -> b.down(Box.X), "B8_x"),
            IDENTITIES,
            MU,
            "bianchi-div-b8 field-b"),
        new Fault(
            "shifted E2",
            reading(e -> e.up(Box.Z), "E2_z"),
            IDENTITIES,
            MU,
            "bianchi-faraday-b4 bianchi-faraday-e4 field-e2"),
        new Fault(
            "shifted curl",
            reading(b -> b.down(Box.Y), "B_x"),
            IDENTITIES,
            MU,
            "bianchi-div-b bianchi-faraday field-b"),
        new Fault(
            "stray flux",
            reading(b -> b.plus(1e-9), "B_z"),
            IDENTITIES,
            MU,
            "total-flux bianchi-faraday field-b"),
        new Fault(
            "one NaN in Q",
            reading(FaultsInThePapersStep::withOneNaN, "Q"),
            IDENTITIES,
            MU,
            "q-is-div-k field-q"),
        new Fault(
            "one NaN in a field",
            () -> inOneState(reading(FaultsInThePapersStep::withOneNaN, "axion_dot")),
            "finite"));
    return faults;
  }

  private static List<Fault> inChernSimonsNumbers() {
    Flux twist = Flux.twisted(MU.lattice());
    Flux printed = new Flux(twist.field().times(-1), twist.background());
    return List.of(
        new Fault(
            "the printed sign of the twist",
            Kernel.SIMD,
            path -> ChernSimonsChecks.twisted(path, printed),
            MU,
            "cs3-boundary cs3-is-n-cs twisted-field twisted-step"),
        new Fault(
            "one NaN in the sum of Q",
            reading(FaultsInThePapersStep::withOneNaN, "Q"),
            CHERN_SIMONS,
            MU,
            "cs2-boundary cs2-is-n-cs cs2-minus-cs1 anomaly"),
        new Fault(
            "a wrong average in n1",
            reading(b -> b.times(SLIGHTLY), "B4_x"),
            CHERN_SIMONS,
            MU,
            "cs1-boundary cs2-minus-cs1"),
        new Fault(
            "a wrong temperature",
            withPhysics(p -> p.withChemical(new ChemicalPotential(-12, 0.4001))),
            CHERN_SIMONS,
            MU,
            "anomaly twisted-step"));
  }

  private static List<Fault> inTheStep() {
    Kernel damped =
        starting(
            (_, s) ->
                s.withGauge(s.gauge().times(SLIGHTLY))
                    .with(Field.AXION, s.axion().times(SLIGHTLY)));
    Kernel stronger = withAxion(axion -> axion.withCoupling(axion.g() * SLIGHTLY));
    Kernel heavier = withPhysics(p -> p.withHiggs(Curve.quartic(0.3 + 1e-8, 0.4)));
    Kernel unsteady =
        starting(
            (setting, s) ->
                setting.threads() == 1 ? s : s.withGauge(s.gauge().times(Math.nextUp(1.0))));
    Kernel twoIterates = withAxion(axion -> axion.withIterations(2));
    Kernel broken =
        (_, _) -> {
          throw new EvolutionException("no convergence");
        };
    return List.of(
        new Fault(
            "damping",
            damped,
            Topic.SYMMETRIES,
            AXION,
            "gauge-covariance axion-shift time-reversal"),
        new Fault("a coupling off by 1e-8", stronger, StepChecks::run, AXION, "step step-q step-k"),
        new Fault(
            "that coupling, in the action",
            stronger,
            ActionChecks::run,
            AXION,
            "action-a action-a0 action-axion"),
        new Fault(
            "a Higgs mass off by 1e-8",
            heavier,
            ActionChecks::run,
            new Case(Cases.PLAIN, Theories.HIGGS),
            "action-phi"),
        new Fault(
            "threads that change a bit",
            () -> StepChecks.inLargeBox(unsteady, Theories.MAXWELL),
            "threads"),
        new Fault(
            "a solve that stops after two iterates",
            () -> ImplicitSolveChecks.run(twoIterates, new Case(Cases.PLAIN, Theories.AXION)),
            "gauss-long-run gauss-strong step-strong step-truncated"),
        new Fault("a step that breaks off", broken, Topic.STEP, AXION, "completes"));
  }

  private static List<Fault> inKnownAnswers() {
    Kernel hasty = withSetting(setting -> setting.withDt(setting.dt() * (1 + setting.dt())));
    return List.of(
        new Fault(
            "a wrong mu",
            () -> KnownAnswerChecks.run(starting((_, s) -> s.withMu(s.mu() * SLIGHTLY))),
            "dispersion growth-rate growth-threshold anomaly-oscillation"),
        new Fault(
            "an error of first order in dt",
            () -> ConvergenceChecks.inTime(hasty),
            "order-dt order-dt-q"),
        new Fault(
            "one iterate",
            () -> ConvergenceChecks.inTime(withAxion(axion -> axion.withIterations(1))),
            "order-dt-energy"),
        new Fault(
            "an error of first order in dx",
            () -> ConvergenceChecks.inSpace(reading(f -> f.up(Box.X), "A_z", "Q"), List.of()),
            "order-dx order-dx-q"));
  }

  private static List<Fault> inThePrint() {
    List<Survey.Candidate> opposite =
        Survey.CANDIDATES.stream()
            .map(c -> new Survey.Candidate(c.name(), c.density(), !c.force(), !c.explicit()))
            .toList();
    String verdicts =
        opposite.stream()
            .map(c -> "survey-" + c.name() + "-force survey-" + c.name() + "-scheme")
            .collect(Collectors.joining(" "));
    Survey.Candidate uncoupled = new Survey.Candidate("none", (a, _) -> a, false, true);
    Kernel distorted =
        reading(f -> f.times(f.plus(1)), "A_z", "B_z", "E_z", "phi_re", "axion_dot", "Q");
    return List.of(
        new Fault("opposite verdicts in the survey", () -> Survey.run(opposite), verdicts),
        new Fault(
            "no coupling in the survey",
            () -> Survey.run(List.of(uncoupled)),
            "survey-inhomogeneous"),
        new Fault(
            "a kernel that follows neither the print nor us",
            () -> Misprints.run(distorted),
            "misprint-gauss misprint-axion-source misprint-axion-dot misprint-iterates misprint-twist"
                + " misprint-correction misprint-volume misprint-cs1-range misprint-cs-difference"
                + " misprint-centred-curl misprint-higgs-sign"));
  }

  private static List<Check> inOneState(Kernel kernel) {
    try (Run run = kernel.start(AXION, RandomStates.obeyingGauss(AXION))) {
      return new StateChecks(run, AXION.outline(), 1, StateChecks.GAUSS).run("", _ -> {});
    }
  }

  private static Scalar withOneNaN(Scalar field) {
    return field.box().field(n -> n == 100 ? Double.NaN : field.at(n));
  }
}
