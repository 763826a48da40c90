package org.axlat.kernel.internal.starts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axlat.kernel.Axion;
import org.axlat.kernel.BunchDavies;
import org.axlat.kernel.Field;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Reading;
import org.axlat.kernel.Samples;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Vacuum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpolationTest {
  private static final Lattice COARSE = new Lattice(6, 4, 8, 0.9, 1);
  private static final Lattice FINE = new Lattice(9, 6, 12, 0.6, 1);
  private static final Theory WAVES =
      Theory.of(0.7, Fixtures.EXPLICIT_AXION, new Friedmann(5), new GravitationalWaves(5));

  /** Returns a smooth function on the sites, or in the middle of the links up an axis. */
  private static double[] smooth(Lattice lattice, int link) {
    double[] values = new double[(int) lattice.sites()];
    int[] mode = {2, -1, 3};
    for (int site = 0; site < values.length; site++) {
      double turns = 0;
      for (int axis = 0, rest = site; axis < 3; rest /= lattice.size(axis++)) {
        int n = lattice.size(axis);
        turns += n == 1 ? 0 : mode[axis] * (rest % n + (axis == link ? 0.5 : 0)) / n;
      }
      values[site] = 3 + Math.sin(2 * Math.PI * turns + 1);
    }
    return values;
  }

  @ParameterizedTest
  @CsvSource({"6,4,9,6", "1,4,1,6", "1,1,1,1"})
  void fieldsKeepTheirTruePlaces(int nx, int ny, int fineNx, int fineNy) {
    Lattice small = new Lattice(nx, ny, 8, 0.9, 0);
    Lattice large = new Lattice(fineNx, fineNy, 12, 0.6, 0);
    List<String> fields = List.of("A_x", "A_y", "A_z", "axion_dot", "h_xy");
    try (Simulation coarse = new Simulation(small, WAVES, new Stepping(0.1), 1);
        Simulation fine = new Simulation(large, WAVES, new Stepping(0.1), 2)) {
      for (int i = 0; i < fields.size(); i++) {
        coarse.write(fields.get(i), 0, smooth(small, i), (int) small.sites());
      }
      fine.interpolateFrom(coarse);
      for (int i = 0; i < fields.size(); i++) {
        assertArrayEquals(
            smooth(large, i), Samples.read(fine, fields.get(i)), 1e-14, fields.get(i));
      }
    }
  }

  @Test
  void aRunGoesOnFromItsEpochOnGaussLawAndTheCoarseOneStays() {
    try (Simulation coarse = new Simulation(COARSE, WAVES, new Stepping(0.1), 1);
        Simulation fine = new Simulation(FINE, WAVES, new Stepping(0.03), 2)) {
      coarse.start(new BunchDavies(1, 1.3, Set.of("gauge", "axion"), Map.of("axion", 8.0)));
      coarse.advance(10);
      double[][] before = Samples.fields(coarse);
      fine.interpolateFrom(coarse);
      assertArrayEquals(before, Samples.fields(coarse));
      Reading from = coarse.observe();
      Reading to = fine.observe();
      assertEquals(from.time(), to.time());
      assertEquals(0, to.get("gauss"), 1e-14);
      for (String kept : List.of("scale_factor", "hubble", "axion_mean", "axion_dot_mean")) {
        assertEquals(1, to.get(kept) / from.get(kept), 1e-13, kept);
      }
      assertEquals(
          1, fine.shells().get("axion").get(0) / coarse.shells().get("axion").get(0), 1e-12);
      // The projector follows each lattice's own k.
      assertEquals(
          1, fine.shells().get("gw_plus").get(0) / coarse.shells().get("gw_plus").get(0), 0.01);
    }
  }

  @Test
  void theSameLatticeGivesTheImplicitSchemesStateBack() {
    Model model = new Model(0.7, null, new Axion(0.05, 0.6));
    try (Simulation first = new Simulation(COARSE, model, 0.1, 1);
        Simulation second = new Simulation(COARSE, model, 0.1, 1)) {
      first.start(new Vacuum(1));
      first.advance(3);
      second.interpolateFrom(first);
      for (Field field : model.fields()) {
        assertArrayEquals(Samples.read(first, field), Samples.read(second, field), 1e-14);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "9,6,13,0.6,1,along z",
    "3,2,4,1.8,1,along x",
    "9,1,12,0.6,1,along y",
    "9,6,12,0.6,2,external field"
  })
  void refusesAnotherBox(int nx, int ny, int nz, double dx, int flux, String cause) {
    try (Simulation coarse = new Simulation(COARSE, Fixtures.MAXWELL, 0.1, 1);
        Simulation fine =
            new Simulation(new Lattice(nx, ny, nz, dx, flux), Fixtures.MAXWELL, 0.1, 1)) {
      var refusal =
          assertThrows(IllegalArgumentException.class, () -> fine.interpolateFrom(coarse));
      assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    }
  }

  @Test
  void refusesTheHiggsField() {
    try (Simulation coarse = new Simulation(COARSE, Fixtures.SCALAR_QED, 0.1, 1);
        Simulation fine = new Simulation(FINE, Fixtures.SCALAR_QED, 0.1, 1)) {
      var refusal =
          assertThrows(IllegalArgumentException.class, () -> fine.interpolateFrom(coarse));
      assertTrue(refusal.getMessage().contains("Higgs field"), refusal.getMessage());
    }
  }
}
