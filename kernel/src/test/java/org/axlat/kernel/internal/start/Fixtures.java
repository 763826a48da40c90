package org.axlat.kernel.internal.start;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.Axion;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Field;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.SiteValue;

/** Models and plain sums that the tests of starts and spectra share. */
public final class Fixtures {
  public static final Higgs HIGGS = new Higgs(0.4, 0.3);
  public static final Model MAXWELL = new Model(0.7, null, Coupling.NONE);
  public static final Model SCALAR_QED = new Model(0.7, HIGGS, Coupling.NONE);
  public static final Model EVERYTHING = new Model(0.7, HIGGS, new Axion(0.05, 0.6));

  private Fixtures() {}

  public static List<Model> models() {
    return List.of(
        MAXWELL,
        SCALAR_QED,
        new Model(0.7, null, new ChemicalPotential(30, 2)),
        new Model(0.7, HIGGS, new ChemicalPotential(30, 2)),
        new Model(0.7, null, new Axion(0.05, 0.6)),
        EVERYTHING);
  }

  public static double[] values(Simulation simulation, SiteValue value) {
    double[] values = new double[(int) simulation.lattice().sites()];
    simulation.read(value, 0, values, values.length);
    return values;
  }

  public static double[][] fields(Simulation simulation) {
    return simulation.model().fields().stream()
        .map(field -> values(simulation, field))
        .toArray(double[][]::new);
  }

  /** Fills every field with noise on a mean, far from Gauss's law. */
  public static void scramble(Simulation simulation, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (Field field : simulation.model().fields()) {
      double[] values = random.doubles(simulation.lattice().sites(), -0.7, 1).toArray();
      simulation.write(field, 0, values, values.length);
    }
  }

  /** Returns (1/Vol) Σ f(k_L²) over all modes but the uniform one. */
  static double modeSum(Lattice lattice, DoubleUnaryOperator f) {
    double sum = 0;
    for (int site = 1; site < lattice.sites(); site++) {
      double k2 = 0;
      for (int axis = 0, rest = site; axis < 3; rest /= lattice.size(axis++)) {
        k2 += 2 - 2 * Math.cos(2 * Math.PI * (rest % lattice.size(axis)) / lattice.size(axis));
      }
      sum += f.applyAsDouble(k2 / (lattice.dx() * lattice.dx()));
    }
    return sum / lattice.volume();
  }
}
