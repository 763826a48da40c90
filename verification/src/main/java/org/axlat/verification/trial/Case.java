package org.axlat.verification.trial;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.axlat.kernel.Axion;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.verification.fields.Box;
import org.axlat.verification.reference.Equations;

/** A model in a box. No parameter is 1, so that a missing factor shows. */
public record Case(Lattice lattice, Model model, double dt, int threads) {
  public static final Model MAXWELL = new Model(0.8, null, Coupling.NONE);
  public static final Model HIGGS = new Model(1.3, new Higgs(0.3, 0.4), Coupling.NONE);
  public static final Model MU = new Model(0.9, null, new ChemicalPotential(17, 0.7));
  public static final Model HIGGS_MU =
      new Model(0.6, new Higgs(-0.2, 0.5), new ChemicalPotential(-12, 0.4));
  public static final Model AXION = new Model(1.1, null, axion(0.6, OptionalDouble.empty()));
  public static final Model HIGGS_AXION =
      new Model(0.7, new Higgs(0.3, 0.4), axion(0.5, OptionalDouble.of(0.7)));

  /** The six combinations of terms, each of which is its own code in the kernel. */
  public static final List<Model> MODELS =
      List.of(MAXWELL, HIGGS, MU, HIGGS_MU, AXION, HIGGS_AXION);

  static final Model FIXED_MU =
      new Model(0.9, new Higgs(0.3, 0.4), new ChemicalPotential(17, 0.7, true));
  public static final Model MASSLESS_AXION = new Model(1.1, null, axion(0, OptionalDouble.empty()));

  public static final Lattice PLAIN = new Lattice(7, 6, 5, 0.8, 0);
  public static final Lattice WITH_FLUX = new Lattice(17, 3, 4, 1.2, 3);

  /** Odd, prime and smallest sizes; rows shorter and longer than a vector; flux of both signs. */
  public static final List<Lattice> BOXES =
      List.of(
          PLAIN,
          WITH_FLUX,
          new Lattice(2, 5, 7, 1.4, -1),
          new Lattice(37, 2, 3, 0.7, 0),
          new Lattice(8, 3, 2, 0.9, 1));

  public static final double DT = 0.1;

  public Case(Lattice lattice, Model model) {
    this(lattice, model, DT, 1);
  }

  /** Every model in every box. */
  public static List<Case> all() {
    return Stream.concat(MODELS.stream(), Stream.of(FIXED_MU))
        .flatMap(model -> BOXES.stream().map(box -> new Case(box, model)))
        .toList();
  }

  private static Axion axion(double mass, OptionalDouble decayConstant) {
    return new Axion(0.03, 0.8, mass, decayConstant, OptionalInt.empty());
  }

  public Case withDt(double step) {
    return new Case(lattice, model, step, threads);
  }

  public Case withThreads(int count) {
    return new Case(lattice, model, dt, count);
  }

  public Case withCoupling(Coupling coupling) {
    return new Case(lattice, new Model(model.e2(), model.higgs(), coupling), dt, threads);
  }

  /** The same axion under the paper's truncated scheme. */
  public Case withIterations(int count) {
    Axion a = (Axion) model.coupling();
    return withCoupling(
        new Axion(a.scale(), a.cs2(), a.mass(), a.decayConstant(), OptionalInt.of(count)));
  }

  public Box box() {
    return Box.of(lattice);
  }

  public Equations equations() {
    return new Equations(lattice, model, dt);
  }

  public String modelName() {
    String coupling =
        switch (model.coupling()) {
          case Coupling.None _ -> "";
          case ChemicalPotential chemical -> chemical.fixed() ? "fixed-mu" : "mu";
          case Axion _ -> "axion";
        };
    if (coupling.isEmpty()) {
      return model.hasHiggs() ? "higgs" : "maxwell";
    }
    return model.hasHiggs() ? "higgs+" + coupling : coupling;
  }

  public String name() {
    return String.format(
        Locale.ROOT,
        "%s %dx%dx%d dx=%s flux=%d",
        modelName(),
        lattice.nx(),
        lattice.ny(),
        lattice.nz(),
        lattice.dx(),
        lattice.fluxQuanta());
  }
}
