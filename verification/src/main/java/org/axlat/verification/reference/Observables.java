package org.axlat.verification.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Epoch;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.reference.Universe.SelfConsistent;

/** The means of a series row, from the reference. */
public final class Observables {
  /** An expected value, and the size of the terms that make it up. */
  public record Expected(double value, double terms) {
    static Expected of(double value) {
      return new Expected(value, Math.abs(value));
    }

    static Expected meanOf(Scalar density) {
      return new Expected(density.mean(), density.map(Math::abs).mean());
    }
  }

  private Observables() {}

  /** All but the iterations and the balance, for a run that went from start to stored. */
  public static Map<String, Expected> of(Equations equations, State start, State stored) {
    Physics physics = equations.physics();
    Flux flux = equations.flux();
    State s = equations.staggering().atOneTime(stored);
    Epoch epoch = physics.universe().epoch(s.clock());
    Map<String, Expected> expected = new LinkedHashMap<>();

    Scalar k0Gain =
        flux.chernSimonsDensity(s.gauge()).minus(flux.chernSimonsDensity(start.gauge()));
    Box box = k0Gain.box();
    double perDensity = box.sites() * box.dx() * box.dx() * box.dx() / (4 * Equations.FOUR_PI2);
    Sizes size = Sizes.of(equations, stored);
    expected.put(
        "n_cs",
        new Expected(perDensity * k0Gain.mean(), perDensity * size.gauge() * size.magnetic()));

    GaussLaw law = equations.gaussLaw();
    double largestTerm = law.largestTerm(stored);
    expected.put(
        "gauss",
        new Expected(law.residual(stored).largest() / largestTerm, size.gauss() / largestTerm));

    List<Term> terms = new ArrayList<>(equations.energies().all(s));
    if (physics.chemical() != null) {
      ChemicalPotential chemical = physics.chemical();
      expected.put("mu", Expected.of(s.mu()));
      if (chemical.fixed()) {
        terms.add(new Term("energy_mu", -1, k0Gain.times(s.mu() / Equations.FOUR_PI2)));
      }
    }
    Map<String, Scalar> energies = new LinkedHashMap<>();
    for (Term term : terms) {
      energies.merge(term.column(), term.physical(epoch.scaleFactor()), Scalar::plus);
      energies.merge("energy", term.physical(epoch.scaleFactor()), Scalar::plus);
    }
    energies.forEach((column, density) -> expected.put(column, Expected.meanOf(density)));

    if (physics.higgs() != null) {
      expected.put("phi2", Expected.meanOf(s.phi().norm2()));
    }
    if (physics.axion() != null) {
      Scalar a = s.axion();
      expected.put("axion_mean", Expected.meanOf(a));
      expected.put("axion_variance", Expected.meanOf(a.plus(-a.mean()).squared()));
    }
    if (physics.expands()) {
      double energy = Objects.requireNonNull(energies.get("energy")).mean();
      expected.putAll(ofExpansion(physics, s, epoch, energy));
    }
    return expected;
  }

  private static Map<String, Expected> ofExpansion(
      Physics physics, State s, Epoch epoch, double energy) {
    Map<String, Expected> expected = new LinkedHashMap<>();
    double hubble = epoch.hubble();
    expected.put("scale_factor", Expected.of(epoch.scaleFactor()));
    expected.put("hubble", Expected.of(hubble));
    if (physics.universe() instanceof SelfConsistent universe) {
      double ratio = 3 * StrictMath.pow(universe.planckMass() * hubble, 2) / energy;
      expected.put("friedmann", new Expected(ratio - 1, ratio));
    }
    if (physics.axion() != null) {
      Scalar velocity = s.axionDot().times(StrictMath.pow(epoch.scaleFactor(), -3));
      expected.put("axion_dot_mean", Expected.meanOf(velocity));
      expected.put(
          "xi", Expected.meanOf(velocity.times(physics.e2() * physics.g() / (2 * hubble))));
    }
    return expected;
  }
}
