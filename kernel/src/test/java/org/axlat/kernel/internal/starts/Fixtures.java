package org.axlat.kernel.internal.starts;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.axlat.kernel.Axion;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Samples;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Theory;

/** Models and plain sums that the tests of starts and spectra share. */
public final class Fixtures {
  public static final Higgs HIGGS = new Higgs(0.4, 0.3);
  public static final Model MAXWELL = new Model(0.7, null, Coupling.NONE);
  public static final Model SCALAR_QED = new Model(0.7, HIGGS, Coupling.NONE);
  public static final Model EVERYTHING = new Model(0.7, HIGGS, new Axion(0.05, 0.6));
  public static final AxionField EXPLICIT_AXION =
      new AxionField(
          0.5, 0.6, Potential.quadratic(0.4), AxionField.Scheme.EXPLICIT, OptionalInt.empty());
  public static final Theory COSMOS =
      Theory.of(
          0.7,
          ChargedScalar.of(HIGGS),
          EXPLICIT_AXION,
          new Friedmann(20),
          new GravitationalWaves(20));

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

  static double mean(Simulation simulation, String field) {
    return Arrays.stream(Samples.read(simulation, field)).average().orElseThrow();
  }

  static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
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
