package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lattice with axes of size 1 is a thicker one on which nothing varies along those. */
class ThinLatticeTest {
  /** It adds up over the volume, or has terms that vanish only to rounding. */
  private static final Set<String> NOT_MEANS = Set.of("n_cs", "gauss");

  @ParameterizedTest
  @CsvSource({
    "HIGGS_MU, 11, 3, 1, 2",
    "HIGGS_MU, 1, 1, 9, 0",
    "IMPLICIT_AXION, 5, 1, 4, 0",
    "FORMULAS_AT_ORDER_4, 1, 9, 3, 0",
    "MU_IN_RADIATION, 1, 7, 1, 0",
    "FRIEDMANN_AXION_WAVES, 1, 5, 3, 0",
    "FRIEDMANN_AXION_WAVES, 1, 1, 1, 0",
    "CONFORMAL_HIGGS_WAVES_AT_ORDER_4, 9, 1, 1, 0"
  })
  void evolvesLikeIt(Setup setup, int nx, int ny, int nz, int flux) {
    Lattice box = new Lattice(Math.max(nx, 2), Math.max(ny, 2), Math.max(nz, 2), 0.8, flux);
    try (Simulation thin = setup.random(new Lattice(nx, ny, nz, 0.8, flux), 2);
        Simulation thick = setup.empty(box, 1)) {
      for (Quantity field : setup.theory.fields()) {
        Samples.write(thick, field.name(), repeated(thin, field.name(), box));
      }
      thin.advance(3);
      thick.advance(3);
      for (List<Quantity> kind : List.of(setup.theory.fields(), setup.theory.derivedFields())) {
        for (Quantity field : kind) {
          String name = field.name();
          assertArrayEquals(repeated(thin, name, box), Samples.read(thick, name), 1e-12, name);
        }
      }
      Reading expected = thick.observe();
      Map<String, Double> means = new HashMap<>(thin.observe().values());
      means.keySet().removeAll(NOT_MEANS);
      means.forEach((name, value) -> assertEquals(expected.get(name), value, 1e-12, name));
    }
  }

  private static double[] repeated(Simulation simulation, String field, Lattice onto) {
    Lattice thin = simulation.lattice();
    double[] values = Samples.read(simulation, field);
    double[] repeated = new double[(int) onto.sites()];
    for (int site = 0; site < repeated.length; site++) {
      int x = site % onto.nx() % thin.nx();
      int y = site / onto.nx() % onto.ny() % thin.ny();
      int z = site / onto.nx() / onto.ny() % thin.nz();
      repeated[site] = values[x + thin.nx() * (y + thin.ny() * z)];
    }
    return repeated;
  }

  @ParameterizedTest
  @CsvSource({"1, 8, 1, 1", "4, 1, 4, 2", "2, 2, 2, 3"})
  void isStableUpToTheLimitOfItsDimension(int nx, int ny, int nz, int dimensions) {
    Lattice lattice = new Lattice(nx, ny, nz, 0.8, 0);
    Theory maxwell = Setup.MAXWELL.theory;
    double limit = 0.8 / Math.sqrt(dimensions);
    assertEquals(limit, maxwell.stabilityLimit(lattice, 2), 1e-15);
    assertEquals(limit * 1.57 / 2, maxwell.stabilityLimit(lattice, 4), 1e-15);
    try (Simulation run = new Simulation(lattice, maxwell, new Stepping(0.99 * limit), 1)) {
      double first = Samples.scramble(run, 1).observe().get("energy");
      assertEquals(limit, run.stepLimits().getFirst().largestDt(), 1e-15);
      run.advance(200);
      // The shortest wave's energy swings by 1/(1 − 0.99²); 1 % past the limit it would grow
      // 1e49-fold.
      assertTrue(run.observe().get("energy") < 51 * first);
    }
  }
}
