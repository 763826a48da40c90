package org.axlat.kernel.internal.start;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.axlat.kernel.Background;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EveryStartTest {
  private static final Lattice AWKWARD = new Lattice(7, 5, 6, 0.8, 1);

  enum Kind {
    VACUUM,
    SMOOTH_VACUUM,
    WAVE,
    THERMAL,
    PROJECTED;

    void start(Simulation simulation) {
      Model model = simulation.model();
      Background background =
          new Background(
              model.hasHiggs() ? 0.6 : 0, model.hasAxion() ? 3 : 0, model.hasAxion() ? 0.5 : 0);
      switch (this) {
        case VACUUM -> simulation.start(new Vacuum(5));
        case SMOOTH_VACUUM -> simulation.start(new Vacuum(5, 2, background));
        case WAVE -> simulation.start(new Wave(1, -2, 1, -1, 0.3, background));
        case THERMAL -> simulation.start(new Thermal(5, 0.9, 8, background), done -> {});
        case PROJECTED -> {
          Fixtures.scramble(simulation, 5);
          simulation.projectOntoGaussLaw();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void satisfiesGaussLawInEveryModel(Kind kind) {
    for (Model model : Fixtures.models()) {
      try (Simulation simulation = new Simulation(AWKWARD, model, 0.1, 1)) {
        kind.start(simulation);
        assertEquals(0, simulation.measure().get(Observable.GAUSS), 1e-14, model.toString());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"VACUUM", "THERMAL", "PROJECTED"})
  void satisfiesGaussLawInTheSmallestAndThinnestBoxes(Kind kind) {
    for (Lattice lattice : List.of(Lattice.cube(2, 1), new Lattice(2, 3, 37, 1, 0))) {
      try (Simulation simulation = new Simulation(lattice, Fixtures.EVERYTHING, 0.1, 1)) {
        kind.start(simulation);
        assertEquals(0, simulation.measure().get(Observable.GAUSS), 1e-14, lattice.toString());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void hasTheSameBitsOnAnyThreadsAndOverAnyEarlierState(Kind kind) {
    double[][] expected;
    try (Simulation simulation = new Simulation(AWKWARD, Fixtures.EVERYTHING, 0.1, 1)) {
      kind.start(simulation);
      expected = Fixtures.fields(simulation);
    }
    for (int threads : new int[] {2, 3, 7}) {
      try (Simulation simulation = new Simulation(AWKWARD, Fixtures.EVERYTHING, 0.1, threads)) {
        Fixtures.scramble(simulation, threads);
        kind.start(simulation);
        assertArrayEquals(expected, Fixtures.fields(simulation), threads + " threads");
      }
    }
  }

  @Test
  void aBackgroundForAnAbsentFieldIsRefusedAndTheStateKept() {
    try (Simulation simulation = new Simulation(AWKWARD, Fixtures.MAXWELL, 0.1, 1)) {
      simulation.start(new Vacuum(1));
      double[][] before = Fixtures.fields(simulation);
      Vacuum withAxion = new Vacuum(1, 2, new Background(0, 0, 0.5));
      var refusal = assertThrows(IllegalArgumentException.class, () -> simulation.start(withAxion));
      assertEquals(
          "axion_dot is 0.5, but must be 0 in a model with no axion field", refusal.getMessage());
      assertArrayEquals(before, Fixtures.fields(simulation));
    }
  }

  @Test
  void projectionMovesOnlyMomentaAndOnlyOnce() {
    try (Simulation simulation = new Simulation(AWKWARD, Fixtures.EVERYTHING, 0.1, 1)) {
      Fixtures.scramble(simulation, 1);
      assertTrue(simulation.measure().get(Observable.GAUSS) > 0.1);
      double[][] before = Fixtures.fields(simulation);
      simulation.projectOntoGaussLaw();
      double[][] once = Fixtures.fields(simulation);
      simulation.projectOntoGaussLaw();
      for (int i = 0; i < once.length; i++) {
        Field field = Fixtures.EVERYTHING.fields().get(i);
        assertArrayEquals(once[i], Fixtures.values(simulation, field), 1e-14);
        if (!field.name().startsWith("E_") && !field.name().startsWith("PI_")) {
          assertArrayEquals(before[i], once[i], field.column());
        }
      }
    }
  }

  @Test
  void projectionRefusesNaN() {
    try (Simulation simulation = new Simulation(AWKWARD, Fixtures.MAXWELL, 0.1, 2)) {
      simulation.write(Field.E_Y, 17, new double[] {Double.NaN}, 1);
      var refusal = assertThrows(IllegalArgumentException.class, simulation::projectOntoGaussLaw);
      assertTrue(refusal.getMessage().contains("not finite"), refusal.getMessage());
    }
  }
}
