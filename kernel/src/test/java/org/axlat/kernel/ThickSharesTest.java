package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.parallel.ThreadRanks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ranks with thick shares fuse their stages. The tiny lattices of other tests never have those. */
@Tag("long")
class ThickSharesTest {
  private static boolean isThin(Lattice lattice, int ranks) {
    return Layout.of(lattice.box(), 1, ranks, 0).ranks().hasThinParts();
  }

  @Test
  void aShareIsThinOnceItsSidesHaveASixteenthOfItsRows() {
    assertFalse(isThin(Lattice.cube(2, 1), 1));
    assertFalse(isThin(Lattice.cube(64, 1), 2));
    assertTrue(isThin(Lattice.cube(62, 1), 2));
    assertFalse(isThin(Lattice.cube(128, 1), 4));
    assertTrue(isThin(Lattice.cube(126, 1), 4));
  }

  @ParameterizedTest
  @EnumSource
  void theyGiveTheBitsOfOneProcess(Setup setup) {
    for (Lattice box : List.of(new Lattice(3, 2, 65, 0.8, 1), new Lattice(3, 65, 2, 0.8, 1))) {
      assertFalse(isThin(box, 2));
      Bits expected = afterSteps(setup, box, Cluster.alone());
      ThreadRanks.run(
          2, ranks -> assertEquals(expected, afterSteps(setup, box, new Cluster(ranks))));
    }
  }

  private static Bits afterSteps(Setup setup, Lattice box, Cluster cluster) {
    try (Simulation simulation = setup.empty(box, 1 + cluster.rank(), cluster)) {
      Samples.scramble(simulation, 7).observeAndStep();
      simulation.advance(2);
      return Bits.of(simulation, cluster);
    }
  }
}
