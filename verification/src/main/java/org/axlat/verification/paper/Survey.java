package org.axlat.verification.paper;

import static org.axlat.verification.fields.Box.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.axlat.verification.action.GaugeHistory;
import org.axlat.verification.action.Jet;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.trial.RandomStates;

/** The paper's survey of six couplings, found by differentiating each one's action. */
public final class Survey {
  /** A coupling's density in α and A, and what the paper says of it. */
  public record Candidate(
      String name, BiFunction<Jet, GaugeHistory, Jet> density, boolean force, boolean explicit) {}

  /** LatticeaxionCoupling1 to 6. */
  public static final List<Candidate> CANDIDATES =
      List.of(
          new Candidate("S1", (a, f) -> a.times(Jet.sum(i -> f.e(i).times(f.b(i)))), true, false),
          new Candidate(
              "S2", (a, f) -> a.times(Jet.sum(i -> f.e4(i).times(f.b4(i)))), false, false),
          new Candidate("S3", (a, f) -> a.times(Jet.sum(i -> f.e2(i).times(f.b4(i)))), true, false),
          new Candidate("S4", (a, f) -> a.times(f.q()), false, true),
          new Candidate("S5", (a, f) -> a.up(TIME).times(f.q()), false, true),
          new Candidate("S6", (a, f) -> a.meanUp(TIME).times(f.q()), false, false));

  static final Claim INHOMOGENEOUS =
      Claim.effect("survey-inhomogeneous", "with a(t, x) none of the six is explicit");

  /** Periodic in time too, with enough slices that no stencil meets itself. */
  private static final List<Box> BOXES =
      List.of(new Box(5, 4, 3, 8, 0.8, 0.3), new Box(3, 7, 5, 8, 1.2, 0.1));

  /** The slice whose equation of motion is examined. */
  private static final int NOW = 3;

  private final Candidate candidate;
  private final Box box;
  private final RandomGenerator random = RandomStates.generator("survey");
  private final List<Scalar> gauge;
  private final List<Scalar> still;
  private final Scalar zero;

  private Survey(Candidate candidate, Box box) {
    this.candidate = candidate;
    this.box = box;
    zero = box.uniform(0);
    still = List.of(zero, zero, zero, zero);
    gauge = noise();
  }

  public static List<Check> run(List<Candidate> candidates) {
    List<Check> checks = new ArrayList<>();
    List<Check> inhomogeneous = new ArrayList<>();
    for (Candidate candidate : candidates) {
      for (Box box : BOXES) {
        Survey survey = new Survey(candidate, box);
        checks.add(
            survey.verdict(
                "force",
                candidate.force(),
                "a constant axion exerts " + (candidate.force() ? "a force" : "no force"),
                survey.forceOfConstantAxion()));
        checks.add(
            survey.verdict(
                "scheme",
                !candidate.explicit(),
                "with a(t) the scheme is " + (candidate.explicit() ? "explicit" : "implicit"),
                survey.implicitness()));
        double entangled = survey.newestGaugeInItsEquation(box.noise(survey.random, 1));
        inhomogeneous.add(INHOMOGENEOUS.onEffect(survey.caseName(), entangled, 0));
      }
    }
    checks.addAll(inhomogeneous);
    return checks;
  }

  private Check verdict(String question, boolean expectsEffect, String statement, double effect) {
    String name = "survey-" + candidate.name() + "-" + question;
    String full = candidate.name() + ": " + statement;
    return expectsEffect
        ? Claim.effect(name, full).onEffect(caseName(), effect, 0)
        : Claim.exact(name, 4, full).on(caseName(), effect);
  }

  private String caseName() {
    return candidate.name() + " " + box.nx() + "x" + box.ny() + "x" + box.nz() + " dx=" + box.dx();
  }

  /** The derivative along A and A₀ together, at α = 1. */
  private double forceOfConstantAxion() {
    Jet density = density(gauge, noise(), box.uniform(1), zero);
    return Claim.relative(density.slope().sum(), density.slopeTerms());
  }

  /**
   * The kinetic terms solve the equation of A(n) for A(n + 1), and that of α(m − 1) for α(m). The
   * scheme is explicit unless the coupling closes a loop: A(n + 1) stands in its own equation, or
   * that equation holds an α(m) whose own equation holds A(n + 1).
   */
  private double implicitness() {
    double[] perSlice = random.doubles(box.nt()).toArray();
    Scalar alpha = box.field(site -> perSlice[box.coordinate(site, TIME)]);
    double worst = newestGaugeInItsEquation(alpha);
    for (int m = 1; m < box.nt(); m++) {
      List<Scalar> direction = spatialNoiseAt(NOW);
      double gaugeNeedsAlpha =
          change(
              density(gauge, direction, alpha, zero),
              density(gauge, direction, alpha.plus(slice(m)), zero));
      double alphaNeedsGauge =
          change(
              density(gauge, still, alpha, slice(m - 1)),
              density(movedAt(NOW + 1), still, alpha, slice(m - 1)));
      worst = Math.max(worst, Math.min(gaugeNeedsAlpha, alphaNeedsGauge));
    }
    return worst;
  }

  /** ∂²S/∂A(n)∂A(n + 1). */
  private double newestGaugeInItsEquation(Scalar alpha) {
    List<Scalar> direction = spatialNoiseAt(NOW);
    return change(
        density(gauge, direction, alpha, zero), density(movedAt(NOW + 1), direction, alpha, zero));
  }

  /** How much a first derivative of the action changed. It is zero only if the second one is. */
  private static double change(Jet before, Jet after) {
    return Claim.relative(
        after.slope().sum() - before.slope().sum(), after.slopeTerms() + before.slopeTerms());
  }

  private Jet density(List<Scalar> a, List<Scalar> alongA, Scalar alpha, Scalar alongAlpha) {
    List<Jet> jets =
        IntStream.range(0, 4).mapToObj(mu -> new Jet(a.get(mu), alongA.get(mu))).toList();
    return candidate.density().apply(new Jet(alpha, alongAlpha), new GaugeHistory(jets, 0));
  }

  private List<Scalar> noise() {
    return IntStream.range(0, 4).mapToObj(_ -> box.noise(random, 1)).toList();
  }

  private List<Scalar> spatialNoiseAt(int n) {
    return IntStream.range(0, 4)
        .mapToObj(mu -> mu == TIME ? zero : box.noise(random, 1).times(slice(n)))
        .toList();
  }

  private List<Scalar> movedAt(int n) {
    List<Scalar> move = spatialNoiseAt(n);
    return IntStream.range(0, 4).mapToObj(mu -> gauge.get(mu).plus(move.get(mu))).toList();
  }

  /** One on a slice of time, and zero elsewhere. */
  private Scalar slice(int n) {
    return box.field(site -> box.coordinate(site, TIME) == n ? 1 : 0);
  }
}
