package org.axlat.kernel.internal.starts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.axlat.kernel.Axion;
import org.axlat.kernel.Background;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Field;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Samples;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Wave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveStartTest {
  private static final Lattice BOX = new Lattice(12, 9, 10, 0.8, 0);
  private static final double DT = 0.15;
  private static final double E2 = 0.7;
  private static final int STEPS = 25;

  /** Returns (2/dt)² sin²(ω dt/2). */
  private static double dispersion(Wave wave, double m5) {
    int[] mode = {wave.modeX(), wave.modeY(), wave.modeZ()};
    double k2 = 0;
    double cosines = 1;
    for (int axis = 0; axis < 3; axis++) {
      double half = Math.PI * mode[axis] / BOX.size(axis);
      k2 += Math.pow(2 / BOX.dx() * Math.sin(half), 2);
      cosines *= Math.cos(half);
    }
    return k2 + wave.helicity() * m5 * Math.sqrt(k2) * cosines;
  }

  /**
   * A travelling wave keeps its size while its overlap with the start turns at ω; a growing one
   * keeps its shape. A mixture of two solutions does neither.
   */
  private static void assertEigenmode(Model model, Wave wave, double omega2, double tolerance) {
    try (Simulation simulation = new Simulation(BOX, model, DT, 1)) {
      simulation.start(wave);
      double[][] start = Samples.fields(simulation);
      double norm = BOX.sites() * wave.amplitude() * wave.amplitude();
      assertEquals(1, overlap(start, start) / norm, 1e-13);
      simulation.advance(STEPS);
      double[][] end = Samples.fields(simulation);
      double sine = Math.sqrt(Math.abs(omega2)) * DT / 2;
      double growth = omega2 < 0 ? Math.pow(sine + Math.hypot(1, sine), 2 * STEPS) : 1;
      double turn = omega2 < 0 ? 1 : Math.cos(2 * STEPS * Math.asin(sine));
      assertEquals(1, overlap(end, end) / (norm * growth * growth), tolerance);
      assertEquals(turn, overlap(start, end) / (norm * growth), tolerance);
    }
  }

  private static double overlap(double[][] first, double[][] second) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      sum += Fixtures.dot(first[axis], second[axis]);
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"1,0,0,1", "1,0,0,-1", "0,-1,1,-1", "2,-1,3,1", "-5,4,4,-1", "1,1,-1,-1"})
  void isAnEigenmodeAtFixedMu(int x, int y, int z, int helicity) {
    Wave wave = new Wave(x, y, z, helicity, 0.4, Background.NONE);
    double mu = 110;
    Model model = new Model(E2, null, new ChemicalPotential(mu, 1, true));
    assertEigenmode(model, wave, dispersion(wave, E2 * mu / (4 * Math.PI * Math.PI)), 1e-12);
    assertEigenmode(Fixtures.MAXWELL, wave, dispersion(wave, 0), 1e-12);
  }

  @Test
  void isAnEigenmodeOfARollingAxion() {
    Axion axion = new Axion(0.5, 0);
    Wave wave = new Wave(1, 1, 0, 1, 0.4, new Background(0, 7, 20));
    assertEigenmode(new Model(E2, null, axion), wave, dispersion(wave, E2 * axion.g() * 20), 1e-12);
  }

  @Test
  void aSmallWaveIsAnEigenmodeOfTheBrokenPhase() {
    Wave wave = new Wave(1, 2, 0, 1, 1e-6, new Background(2, 0, 0));
    Model model = new Model(E2, new Higgs(-1, 0.125), Coupling.NONE);
    assertEigenmode(model, wave, dispersion(wave, 0) + 2 * E2 * 4, 1e-9);
  }

  @Test
  void travelsAlongItsWaveVector() {
    try (Simulation simulation = new Simulation(BOX, Fixtures.MAXWELL, DT, 1)) {
      simulation.start(new Wave(1, 0, 0, 1, 1, Background.NONE));
      double[] a = Samples.read(simulation, Field.A_Y);
      double[] e = Samples.read(simulation, Field.E_Y);
      for (int x = 1; x < 5; x++) {
        assertTrue(e[x] * (a[x + 1] - a[x - 1]) < 0, "dA/dt = -dA/dx at x = " + x);
      }
    }
  }

  @Test
  void theAxionHasItsValueAtTimeZero() {
    try (Simulation simulation = new Simulation(BOX, Fixtures.EVERYTHING, DT, 1)) {
      simulation.start(new Wave(1, 0, 0, 1, 1, new Background(0, 7, 2)));
      assertEquals(7, simulation.measure().get(Observable.AXION_MEAN), 1e-14);
    }
  }

  @ParameterizedTest
  @CsvSource({"6,0,0,x,5", "1,-5,0,y,4", "0,0,-2147483648,z,4"})
  void refusesModesFromNyquistOn(int x, int y, int z, String axis, int most) {
    try (Simulation simulation = new Simulation(BOX, Fixtures.MAXWELL, DT, 1)) {
      Wave wave = new Wave(x, y, z, 1, 1, Background.NONE);
      var refusal = assertThrows(IllegalArgumentException.class, () -> simulation.start(wave));
      assertTrue(
          refusal.getMessage().contains("along " + axis + " it must be at most " + most),
          refusal.getMessage());
    }
  }

  /** The growing helicity only scales, and the travelling one keeps its size. */
  @ParameterizedTest
  @CsvSource({"1,12,9,10", "-1,12,9,10", "1,1,9,1", "-1,1,9,10"})
  void isAnEigenmodeAtOrder4AndInAnyDimension(int helicity, int nx, int ny, int nz) {
    Lattice lattice = new Lattice(nx, ny, nz, 0.8, 0);
    Theory theory = Theory.of(E2, new ChemicalPotential(110, 1, true));
    try (Simulation simulation = new Simulation(lattice, theory, new Stepping(DT, 4), 1)) {
      simulation.start(new Wave(0, 1, 0, helicity, 0.4, Background.NONE));
      double[][] start = Samples.fields(simulation);
      simulation.advance(1);
      double[][] next = Samples.fields(simulation);
      simulation.advance(STEPS - 1);
      double[][] end = Samples.fields(simulation);
      double gain = overlap(next, next) / overlap(start, start);
      assertTrue(helicity > 0 ? Math.abs(gain - 1) < 1e-14 : gain > 1.2, "gain " + gain);
      assertEquals(1, overlap(end, end) / overlap(start, start) / Math.pow(gain, STEPS), 1e-12);
    }
  }
}
