package org.axlat.kernel.internal.starts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.Background;
import org.axlat.kernel.BunchDavies;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Reading;
import org.axlat.kernel.Samples;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("long")
class EveryStartTest {
  private static final Lattice AWKWARD = new Lattice(7, 5, 6, 0.8, 1);

  enum Kind {
    VACUUM,
    SMOOTH_VACUUM,
    BUNCH_DAVIES,
    WAVE,
    THERMAL,
    PROJECTED;

    void start(Simulation simulation) {
      Theory theory = simulation.theory();
      boolean higgs = theory.find(ChargedScalar.class).isPresent();
      boolean axion = theory.find(AxionField.class).isPresent();
      Background background = new Background(higgs ? 0.6 : 0, axion ? 3 : 0, axion ? 0.5 : 0);
      switch (this) {
        case VACUUM -> simulation.start(new Vacuum(5));
        case SMOOTH_VACUUM -> simulation.start(new Vacuum(5, 2, background));
        case BUNCH_DAVIES ->
            simulation.start(
                new BunchDavies(
                    5,
                    3,
                    Set.copyOf(theory.fluctuating()),
                    Map.of(
                        "higgs",
                        background.higgs(),
                        "higgs_dot",
                        background.higgs(),
                        "axion_dot",
                        background.axionDot())));
        case WAVE -> simulation.start(new Wave(1, -2, 1, -1, 0.3, background));
        case THERMAL -> simulation.start(new Thermal(5, 0.9, 8, background), done -> {});
        case PROJECTED -> {
          Samples.scramble(simulation, 5);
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
  @EnumSource
  void satisfiesGaussLawWithExpansionAndLeavesTheWavesEmpty(Kind kind) {
    try (Simulation simulation = new Simulation(AWKWARD, Fixtures.COSMOS, new Stepping(0.1), 2)) {
      kind.start(simulation);
      Reading row = simulation.observe();
      assertEquals(0, row.get("gauss"), 1e-14);
      assertEquals(0, row.get("friedmann"), 1e-14);
      double[] momentum = Samples.read(simulation, "P_xy");
      assertEquals(kind != Kind.PROJECTED, Fixtures.dot(momentum, momentum) == 0);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"VACUUM", "BUNCH_DAVIES", "THERMAL", "PROJECTED"})
  void satisfiesGaussLawInTheSmallestAndThinnestBoxes(Kind kind) {
    for (Lattice lattice :
        List.of(
            Lattice.cube(2, 1),
            new Lattice(2, 3, 37, 1, 0),
            new Lattice(1, 9, 6, 1, 0),
            new Lattice(1, 1, 19, 1, 0))) {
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
      expected = Samples.fields(simulation);
    }
    for (int threads : new int[] {2, 3, 7}) {
      try (Simulation simulation = new Simulation(AWKWARD, Fixtures.EVERYTHING, 0.1, threads)) {
        Samples.scramble(simulation, threads);
        kind.start(simulation);
        assertArrayEquals(expected, Samples.fields(simulation), threads + " threads");
      }
    }
  }

  @Test
  void aBackgroundForAnAbsentFieldIsRefusedAndTheStateKept() {
    try (Simulation simulation = new Simulation(AWKWARD, Fixtures.MAXWELL, 0.1, 1)) {
      simulation.start(new Vacuum(1));
      double[][] before = Samples.fields(simulation);
      Vacuum withAxion = new Vacuum(1, 2, new Background(0, 0, 0.5));
      var refusal = assertThrows(IllegalArgumentException.class, () -> simulation.start(withAxion));
      assertEquals(
          "axion_dot is 0.5, but must be 0 in a model with no axion field", refusal.getMessage());
      assertArrayEquals(before, Samples.fields(simulation));
    }
  }

  @Test
  void projectionMovesOnlyMomentaAndOnlyOnce() {
    try (Simulation simulation = new Simulation(AWKWARD, Fixtures.EVERYTHING, 0.1, 1)) {
      Samples.scramble(simulation, 1);
      assertTrue(simulation.measure().get(Observable.GAUSS) > 0.1);
      double[][] before = Samples.fields(simulation);
      simulation.projectOntoGaussLaw();
      double[][] once = Samples.fields(simulation);
      simulation.projectOntoGaussLaw();
      for (int i = 0; i < once.length; i++) {
        Field field = Fixtures.EVERYTHING.fields().get(i);
        assertArrayEquals(once[i], Samples.read(simulation, field), 1e-14);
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

  @Test
  void higgsDotIsTheMeanRealPiAtTimeZero() {
    Map<String, Double> rolling = Map.of("higgs_dot", 30.0);
    List<Consumer<Simulation>> starts =
        List.of(
            run -> run.start(new Vacuum(1), rolling),
            run -> run.start(new Wave(1, 0, 0, 1, 0.1, Background.NONE), rolling),
            run -> run.start(new BunchDavies(1, 3, Set.of("higgs"), rolling)),
            run -> run.start(new Thermal(1, 1e-6, 8, Background.NONE), rolling, _ -> {}));
    for (Consumer<Simulation> start : starts) {
      try (Simulation simulation = new Simulation(AWKWARD, Fixtures.SCALAR_QED, 1e-3, 1)) {
        start.accept(simulation);
        // Under a mean Im φ, which only a thermal state has, a part of it is total charge, and
        // goes.
        double imaginary = Fixtures.mean(simulation, "phi_im");
        double share =
            imaginary == 0 ? 0 : imaginary * imaginary / simulation.observe().get("phi2");
        assertEquals(30 * (1 - share), Fixtures.mean(simulation, "pi_re"), 1e-3);
        assertEquals(0, simulation.observe().get("gauss"), 1e-14);
      }
    }
  }
}
