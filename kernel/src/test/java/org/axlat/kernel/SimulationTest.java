package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Model MAXWELL = new Model(1, null, Coupling.NONE);
  private static final Lattice BOX = new Lattice(13, 3, 5, 1, 0);

  @Test
  void anyRangeOfSitesIsReadAsItWasWritten() {
    SplittableRandom random = new SplittableRandom(3);
    int sites = (int) BOX.sites();
    double[] expected = new double[sites];
    try (Simulation simulation = new Simulation(BOX, MAXWELL, 0.1, 3)) {
      for (int trial = 0; trial < 100; trial++) {
        int first = random.nextInt(sites);
        double[] values = random.doubles(random.nextInt(sites - first + 1)).toArray();
        simulation.write(Field.E_Y, first, values, values.length);
        System.arraycopy(values, 0, expected, first, values.length);
        int from = random.nextInt(sites);
        double[] read = new double[random.nextInt(sites - from + 1)];
        simulation.read(Field.E_Y, from, read, read.length);
        assertArrayEquals(Arrays.copyOfRange(expected, from, from + read.length), read);
      }
    }
  }

  /** Each site holds its own number, so a wrong neighbour says where it came from. */
  @Test
  void rowsOfAnyLengthWrapAround() {
    for (int nx = 2; nx <= 34; nx++) {
      int n = nx;
      try (Simulation simulation = new Simulation(new Lattice(n, 2, 2, 1, 0), MAXWELL, 0.1, 1)) {
        double[] numbers = IntStream.range(0, 4 * n).asDoubleStream().toArray();
        Samples.write(simulation, Field.A_Y, numbers);
        Samples.write(simulation, Field.E_X, numbers);
        assertArrayEquals(
            IntStream.range(0, 4 * n).mapToDouble(site -> site % n == n - 1 ? 1 - n : 1).toArray(),
            Samples.read(simulation, Derived.B_Z));
        assertArrayEquals(
            IntStream.range(0, 4 * n)
                .mapToDouble(site -> site + (site % n == 0 ? n - 1 : -1) / 2.0)
                .toArray(),
            Samples.read(simulation, Derived.E2_X));
      }
    }
  }

  @Test
  void refusesWhatWouldReachPastItsMemory() {
    Simulation simulation = new Simulation(BOX, MAXWELL, 0.1, 2);
    double[] values = new double[4];
    assertThrows(
        IndexOutOfBoundsException.class,
        () -> simulation.read(Field.A_X, BOX.sites() - 3, values, 4));
    assertThrows(IndexOutOfBoundsException.class, () -> simulation.write(Field.A_X, -1, values, 4));
    assertThrows(IndexOutOfBoundsException.class, () -> simulation.write(Field.A_X, 0, values, 5));
    assertEquals(
        "this model has no field phi_re",
        assertThrows(
                IllegalArgumentException.class, () -> simulation.write(Field.PHI_RE, 0, values, 4))
            .getMessage());
    simulation.close();
    assertThrows(IllegalStateException.class, () -> simulation.advance(1));
    assertThrows(IllegalStateException.class, () -> simulation.read(Field.A_X, 0, values, 4));
  }

  @Test
  void refusesAnUnstableStep() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> new Simulation(BOX, MAXWELL, 0.58, 1))
            .getMessage();
    assertTrue(message.contains("stability limit 0.577"), message);
  }

  @Test
  void oneNanInAnyFieldShowsInTheMeasurement() {
    Model model = new Model(1, Samples.HIGGS, Samples.axion(1));
    for (Field field : model.fields()) {
      try (Simulation simulation = Samples.random(BOX, model, 2)) {
        simulation.write(field, 100, new double[] {Double.NaN}, 1);
        assertFalse(simulation.measure().isFinite(), field.column());
      }
    }
  }
}
