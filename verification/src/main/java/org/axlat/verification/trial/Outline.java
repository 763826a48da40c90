package org.axlat.verification.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Quantity;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.verification.reference.Flux;
import org.axlat.verification.reference.GaussLaw;

/** What can be known of any simulation without reading its formulas. */
public record Outline(Lattice lattice, Theory theory, Stepping stepping) {
  public static Outline of(Simulation simulation) {
    return new Outline(simulation.lattice(), simulation.theory(), simulation.stepping());
  }

  public List<String> fields() {
    return theory.fields().stream().map(Quantity::name).toList();
  }

  /** Whether the step is the paper's, in which A(n − 1) = A(n) − dt E(n − ½). */
  public boolean takesThePapersStep() {
    return stepping.order() == 2 && !hasScheme(AxionField.Scheme.EXPLICIT) && expansion().isEmpty();
  }

  public GaussLaw gaussLaw(Flux flux) {
    double g = theory.find(AxionField.class).map(AxionField::coupling).orElse(0.0);
    double lag = hasScheme(AxionField.Scheme.IMPLICIT) ? stepping.dt() : 0;
    return new GaussLaw(theory.e2(), g, lag, flux);
  }

  /** The power of s in dt_cosmic/dτ. */
  public double alpha() {
    return theory
        .find(Friedmann.class)
        .map(Friedmann::alpha)
        .or(() -> theory.find(FixedExpansion.class).map(FixedExpansion::alpha))
        .orElse(0.0);
  }

  public String name() {
    return String.format(
        Locale.ROOT,
        "%s %dx%dx%d dx=%s flux=%d",
        theoryName(),
        lattice.nx(),
        lattice.ny(),
        lattice.nz(),
        lattice.dx(),
        lattice.fluxQuanta());
  }

  public String theoryName() {
    List<String> parts = new ArrayList<>();
    theory.find(ChargedScalar.class).ifPresent(_ -> parts.add("higgs"));
    theory.find(ChemicalPotential.class).ifPresent(mu -> parts.add(mu.fixed() ? "fixed-mu" : "mu"));
    theory.find(AxionField.class).ifPresent(axion -> parts.add(name(axion)));
    if (parts.isEmpty()) {
      parts.add("maxwell");
    }
    expansion().ifPresent(kind -> parts.add(kind + "(alpha=" + alpha() + ")"));
    theory.find(GravitationalWaves.class).ifPresent(_ -> parts.add("waves"));
    return String.join("+", parts) + (stepping.order() == 2 ? "" : " order " + stepping.order());
  }

  private static String name(AxionField axion) {
    String sign = axion.coupling() > 0 ? "" : axion.coupling() < 0 ? "(g<0)" : "(g=0)";
    return (axion.scheme() == AxionField.Scheme.EXPLICIT ? "explicit-axion" : "axion") + sign;
  }

  private Optional<String> expansion() {
    return theory
        .find(Friedmann.class)
        .map(_ -> "friedmann")
        .or(() -> theory.find(FixedExpansion.class).map(_ -> "background"));
  }

  private boolean hasScheme(AxionField.Scheme scheme) {
    return theory.find(AxionField.class).filter(axion -> axion.scheme() == scheme).isPresent();
  }
}
