package org.axlat.kernel;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Between them they have every sector, scheme and order, and so every kind of pass. */
@SuppressWarnings("ImmutableEnumChecker") // A theory never changes.
enum Setup {
  MAXWELL(2),
  HIGGS(2, Parts.QUARTIC),
  MU(2, Parts.PLASMA),
  HIGGS_MU(2, Parts.QUARTIC, Parts.PLASMA),
  IMPLICIT_AXION(2, AxionField.of(Samples.axion(0.1))),
  TRUNCATED_AXION_HIGGS(2, Parts.QUARTIC, Parts.TRUNCATED),
  EXPLICIT_AXION(2, Parts.EXPLICIT),
  FORMULAS_AT_ORDER_4(4, Parts.LOGARITHMIC, Parts.PLATEAU),
  MU_IN_RADIATION(2, Parts.PLASMA, new FixedExpansion(1.0 / 3, 0.3, 1)),
  FRIEDMANN_AXION_WAVES(2, Parts.EXPLICIT, new Friedmann(4), Parts.WAVES),
  CONFORMAL_HIGGS_WAVES_AT_ORDER_4(
      4, Parts.QUARTIC, new Friedmann(4, OptionalDouble.empty(), 1), Parts.WAVES);

  static final double DT = 0.1;

  final Theory theory;
  final int order;

  Setup(int order, Ingredient... ingredients) {
    this.order = order;
    theory = Theory.of(1.2, ingredients);
  }

  Simulation empty(Lattice lattice, int threads) {
    return empty(lattice, threads, Cluster.alone());
  }

  Simulation empty(Lattice lattice, int threads, Cluster cluster) {
    return new Simulation(lattice, theory, new Stepping(DT, order), threads, cluster);
  }

  Simulation random(Lattice lattice, int threads) {
    return Samples.scramble(empty(lattice, threads), 7);
  }

  /** Returns a state some steps into a run, where μ, n_cs, s and H have all moved. */
  Simulation underWay(Lattice lattice, int threads) {
    Simulation simulation = random(lattice, threads);
    simulation.advance(2);
    return simulation;
  }

  private static final class Parts {
    static final Ingredient QUARTIC = ChargedScalar.of(Samples.HIGGS);
    static final Ingredient LOGARITHMIC =
        new ChargedScalar(new Potential("phi2 * log(1 + phi2 / v^2)", Map.of("v", 1.5)));
    static final Ingredient PLASMA = new ChemicalPotential(5, 1.3);
    static final Ingredient TRUNCATED =
        AxionField.of(new Axion(0.1, 0.9, 0.3, OptionalDouble.of(0.7), OptionalInt.of(4)));
    static final Ingredient EXPLICIT = new AxionField(0.25, Potential.quadratic(0.3));
    static final Ingredient PLATEAU =
        new AxionField(-0.25, new Potential("f^2 * tanh(a/f)^2", Map.of("f", 0.7)));
    static final Ingredient WAVES = new GravitationalWaves(4);
  }
}
