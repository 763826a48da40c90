package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * All that a state shows, for comparing bit for bit.
 *
 * @param fields a checksum of each, so that a failure names the field and stays short
 */
record Bits(Reading row, Resumption resumption, Map<String, Long> fields) {
  static Bits of(Simulation simulation) {
    return of(simulation, Cluster.alone());
  }

  /** Collective. */
  static Bits of(Simulation simulation, Cluster cluster) {
    Map<String, Long> fields = new TreeMap<>();
    for (Quantity field : simulation.theory().fields()) {
      fields.put(field.name(), checksum(simulation, field.name(), cluster));
    }
    Reading row = simulation.observe();
    assertTrue(row.isFinite(), row::toString);
    return new Bits(row, simulation.resumption(), fields);
  }

  /** Each site has its own odd weight, so any one wrong bit changes it. */
  private static long checksum(Simulation simulation, String name, Cluster cluster) {
    double[] values = Samples.read(simulation, name);
    SplittableRandom weights = new SplittableRandom(0);
    long sum = 0;
    for (double value : values) {
      sum += Double.doubleToLongBits(value) * (weights.nextLong() | 1);
    }
    return cluster.max(cluster.rank() == 0 ? sum : Long.MIN_VALUE);
  }
}
