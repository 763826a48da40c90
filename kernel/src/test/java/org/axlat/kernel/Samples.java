package org.axlat.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Models and seeded fields for the tests of the step. */
public final class Samples {
  public static final Higgs HIGGS = new Higgs(0.1, 0.5);

  private Samples() {}

  /** Between them they run every stencil of a step or a measurement. */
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

  /** Fields between −1 and 1, off Gauss's law. */
  public static Simulation random(Lattice lattice, Model model, int threads) {
    Simulation simulation = new Simulation(lattice, model, 0.1, threads);
    SplittableRandom random = new SplittableRandom(7);
    for (Field field : model.fields()) {
      write(simulation, field, random.doubles(lattice.sites(), -1, 1).toArray());
    }
    return simulation;
  }

  public static void write(Simulation simulation, Field field, double[] values) {
    simulation.write(field, 0, values, values.length);
  }

  public static double[] read(Simulation simulation, SiteValue value) {
    double[] values = new double[(int) simulation.lattice().sites()];
    simulation.read(value, 0, values, values.length);
    return values;
  }

  /** Every observable and every field; lists of doubles are equal only bit for bit. */
  public static List<Double> everything(Simulation simulation) {
    List<Double> all = new ArrayList<>(simulation.measure().values().values());
    for (Field field : simulation.model().fields()) {
      for (double value : read(simulation, field)) {
        all.add(value);
      }
    }
    return all;
  }
}
