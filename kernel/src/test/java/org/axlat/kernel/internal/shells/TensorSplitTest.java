package org.axlat.kernel.internal.shells;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Samples;
import org.axlat.kernel.ShellTable;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TensorSplitTest {
  private static final double PLANCK_MASS = 3;
  private static final Theory WAVES = Theory.of(1, new GravitationalWaves(PLANCK_MASS));

  private static double total(ShellTable table, String column) {
    return table.get(column).stream().mapToDouble(value -> value).sum();
  }

  /** Sets Pᵢⱼ = Re[εᵢεⱼ exp(i k·x)], with ε = (u ± i v)/√2 and u × v along the lattice's k. */
  private static void writeWave(Simulation simulation, int[] mode, int helicity) {
    Lattice lattice = simulation.lattice();
    double[] k = new double[3];
    Arrays.setAll(k, i -> Math.sin(Math.PI * mode[i] / lattice.size(i)));
    double[] v = unitCross(k, new double[] {0.3, -0.5, 0.9});
    double[] u = unitCross(v, k);
    for (String axes : List.of("xx", "yy", "xy", "xz", "yz")) {
      int i = axes.charAt(0) - 'x';
      int j = axes.charAt(1) - 'x';
      double re = (u[i] * u[j] - v[i] * v[j]) / 2;
      double im = helicity * (u[i] * v[j] + v[i] * u[j]) / 2;
      double[] values = new double[(int) lattice.sites()];
      for (int site = 0; site < values.length; site++) {
        double phase = 0;
        for (int axis = 0, rest = site; axis < 3; rest /= lattice.size(axis++)) {
          phase += 2 * Math.PI * mode[axis] * (rest % lattice.size(axis)) / lattice.size(axis);
        }
        values[site] = re * Math.cos(phase) - im * Math.sin(phase);
      }
      simulation.write("P_" + axes, 0, values, values.length);
    }
  }

  private static double[] unitCross(double[] a, double[] b) {
    double[] c = new double[3];
    Arrays.setAll(c, i -> a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
    double size = Math.sqrt(c[0] * c[0] + c[1] * c[1] + c[2] * c[2]);
    return Arrays.stream(c).map(value -> value / size).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "8,0,0,1,1",
    "8,0,0,-2,-1",
    "8,1,0,0,1",
    "8,-3,2,1,-1",
    "8,2,-3,-2,1",
    "1,0,1,-2,1",
    "1,0,-3,0,-1"
  })
  void aWaveOfOneHelicityHasItsEnergyThere(int nx, int x, int y, int z, int helicity) {
    try (Simulation simulation =
        new Simulation(new Lattice(nx, 7, 6, 0.8, 0), WAVES, new Stepping(0.1), 2)) {
      writeWave(simulation, new int[] {x, y, z}, helicity);
      ShellTable table = simulation.shells();
      // The mean of PᵢⱼPᵢⱼ is ½.
      double energy = PLANCK_MASS * PLANCK_MASS / 8;
      assertEquals(energy, total(table, helicity > 0 ? "gw_plus" : "gw_minus"), 1e-14);
      assertEquals(0, total(table, helicity > 0 ? "gw_minus" : "gw_plus"), 1e-28);
    }
  }

  @Test
  void nyquistPlanesAreLeftOut() {
    try (Simulation simulation = new Simulation(Lattice.cube(2, 1), WAVES, new Stepping(0.1), 1)) {
      Samples.scramble(simulation, 1);
      assertEquals(
          0, total(simulation.shells(), "gw_plus") + total(simulation.shells(), "gw_minus"));
    }
  }
}
