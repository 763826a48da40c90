package org.axlat.driver.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.axlat.kernel.Axion;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.Background;
import org.axlat.kernel.BunchDavies;
import org.axlat.kernel.Epoch;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Provenance;
import org.axlat.kernel.Resumption;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Thermal;
import org.axlat.verification.speed.Workload;
import org.junit.jupiter.api.Test;

/** A new kind of value in an ingredient or a start shows here, and not only under MPI. */
class WireTest {
  private static void assertArrives(Order order) {
    assertEquals(order, Wire.decode(Wire.encode(order)));
  }

  private static void assertArrives(Theory theory) {
    assertArrives(new Order.Open(3, new Lattice(4, 5, 6, 0.1, -1), theory, new Stepping(0.01), 2));
  }

  @Test
  void everyIngredientArrivesAsItWasSent() {
    for (Workload workload : Workload.values()) {
      assertArrives(workload.theory());
    }
    assertArrives(Theory.of(1, new FixedExpansion(1.0 / 3, 0.3, 1)));
    assertArrives(Theory.of(1, AxionField.of(new Axion(0.1, 0.2))));
  }

  @Test
  void soDoCallsWithTheLastBitOfTheirNumbers() {
    Map<String, Double> numbers = Map.of("φ", -0.0, "a", Double.MIN_VALUE, "b", Math.nextUp(1.0));
    for (Order.Call call :
        List.of(
            Order.Plain.SHELLS,
            new Order.Advance(Long.MAX_VALUE),
            new Order.Read("B_z", 1L << 40, 7),
            new Order.Resume(new Resumption(5, numbers)),
            new Order.StartThermal(new Thermal(-1, 0.7, 8, Background.NONE), numbers),
            new Order.StartBunchDavies(
                new BunchDavies(1, Double.POSITIVE_INFINITY, Set.of("gauge", "axion"), numbers)),
            new Order.Adopt(
                new Provenance(
                    0.1, AxionField.Scheme.IMPLICIT, Optional.of(new Epoch(1, 2, 3)))))) {
      assertArrives(new Order.On(0, call));
    }
  }
}
