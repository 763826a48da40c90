package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axlat.kernel.internal.parallel.ThreadRanks;
import org.axlat.kernel.internal.starts.Fixtures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rows and spectra are exact sums over every site, so a wrong bit in a field shows in them. */
@Tag("long")
class StartsOnRanksTest {
  private static final Lattice BOX = new Lattice(7, 5, 4, 0.8, 1);
  private static final Stepping STEPPING = new Stepping(0.1);
  private static final Map<String, Double> UNIFORM = Map.of("axion", 3.0, "axion_dot", 0.5);

  @Test
  void startsAndSpectraHaveTheBitsOfOneProcess() {
    List<Object> expected = results(Cluster.alone());
    // Six ranks cut both axes of the rows, and unevenly.
    ThreadRanks.run(6, ranks -> assertEquals(expected, results(new Cluster(ranks))));
  }

  private static List<Object> results(Cluster cluster) {
    List<Object> results = new ArrayList<>();
    int threads = 1 + cluster.rank() % 2;
    try (Simulation run = new Simulation(BOX, Fixtures.COSMOS, STEPPING, threads, cluster)) {
      run.start(new Vacuum(1), UNIFORM);
      look(run, results);
      run.start(new Wave(1, -2, 1, 1, 0.3, new Background(0.5, 1, 2)));
      look(run, results);
      results.add(run.start(new Thermal(2, 0.9, 8, Background.NONE), UNIFORM, _ -> {}));
      look(run, results);
      run.start(new BunchDavies(3, 3, Set.of("gauge", "higgs", "axion"), UNIFORM));
      look(run, results);
    }
    Theory neutral =
        Theory.of(0.7, Fixtures.EXPLICIT_AXION, new Friedmann(20), new GravitationalWaves(20));
    try (Simulation coarse =
            new Simulation(new Lattice(6, 4, 6, 0.9, 0), neutral, STEPPING, 1, cluster);
        Simulation fine =
            new Simulation(new Lattice(9, 6, 9, 0.6, 0), neutral, STEPPING, threads, cluster)) {
      coarse.start(new Vacuum(4), UNIFORM);
      coarse.advance(1);
      fine.interpolateFrom(coarse);
      look(fine, results);
    }
    return results;
  }

  private static void look(Simulation run, List<Object> results) {
    results.add(run.observe());
    results.add(run.shells());
  }
}
