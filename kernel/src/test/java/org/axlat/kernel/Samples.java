package org.axlat.kernel;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Models, seeded fields, and whole fields in and out of a simulation. */
public final class Samples {
  public static final Higgs HIGGS = new Higgs(0.1, 0.5);

  private Samples() {}

  /** Each kind of model that the first release has. */
  public static List<Model> models() {
    Coupling chemical = new ChemicalPotential(5, 1.3, false);
    return List.of(
        new Model(1.2, null, Coupling.NONE),
        new Model(1.2, HIGGS, Coupling.NONE),
        new Model(1.2, null, chemical),
        new Model(1.2, HIGGS, chemical),
        new Model(1.2, null, axion(0.1)),
        new Model(1.2, HIGGS, new Axion(0.1, 0.9, 0.3, OptionalDouble.of(0.7), OptionalInt.of(4))));
  }

  public static Axion axion(double scale) {
    return new Axion(scale, 0.9, 0.3, OptionalDouble.empty(), OptionalInt.empty());
  }

  public static Simulation random(Lattice lattice, Model model, int threads) {
    return scramble(new Simulation(lattice, model, 0.1, threads), 7);
  }

  /** Fills every field with noise on a mean, far from Gauss's law. */
  public static Simulation scramble(Simulation simulation, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (Quantity field : simulation.theory().fields()) {
      double[] values = random.doubles(simulation.lattice().sites(), -0.7, 1).toArray();
      write(simulation, field.name(), values);
    }
    return simulation;
  }

  public static void write(Simulation simulation, Field field, double[] values) {
    simulation.write(field, 0, values, values.length);
  }

  public static void write(Simulation simulation, String name, double[] values) {
    simulation.write(name, 0, values, values.length);
  }

  public static double[] read(Simulation simulation, SiteValue value) {
    return read(simulation, value.column());
  }

  public static double[] read(Simulation simulation, String name) {
    double[] values = new double[(int) simulation.lattice().sites()];
    simulation.read(name, 0, values, values.length);
    return values;
  }

  public static double[][] fields(Simulation simulation) {
    return simulation.theory().fields().stream()
        .map(field -> read(simulation, field.name()))
        .toArray(double[][]::new);
  }

  /** Writes all fields of one simulation into another, which it returns. */
  public static Simulation copy(Simulation from, Simulation to) {
    from.theory().fields().forEach(field -> write(to, field.name(), read(from, field.name())));
    return to;
  }
}
