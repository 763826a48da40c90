package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.axlat.driver.files.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A new run from an old one's state keeps the physical state, or says what differs. */
@Tag("long")
class GoingOnTest {
  private static final String WAVE =
      """
      lattice = { size = [8, 4, 4], dx = 1.0 }
      time = { dt = 0.2, steps = 10 }
      gauge = { e2 = 1.0 }
      initial = { kind = "wave", mode = [2, 0, 0], amplitude = 0.1 }
      output = { every = 5 }
      """;
  private static final String AXION =
      """
      lattice = { size = [6, 4, 4], dx = 1.0 }
      time = { dt = 0.1, steps = 10 }
      gauge = { e2 = 1.0 }
      axion = { coupling = 0.5, mass = 0.5 }
      initial = { kind = "vacuum", seed = 2, axion_dot = 1.0 }
      """;

  private final Runs runs;

  GoingOnTest(@TempDir Path folder) {
    runs = new Runs(folder);
  }

  private void assertBeginsWhereItEnded(String later, String earlier, String... columns) {
    for (String column : columns) {
      double expected = Axlat.last(runs.series(earlier), column);
      assertEquals(
          expected, runs.series(later).numbers(column)[0], 1e-12 * Math.abs(expected), column);
    }
  }

  @Test
  void aSmallerDtKeepsAWaveTravelling() {
    runs.start("coarse", WAVE, "").succeeds();
    runs.goOn("fine", "coarse", "time.dt=0.02 time.steps=300").succeedsCalmly().says("dt = 0.2");
    assertBeginsWhereItEnded("fine", "coarse", "energy_electric", "energy_magnetic");
    Table series = runs.series("fine");
    assertEquals(0, series.numbers("time")[0]);
    // At one time, the coarse wave's E² is 1 − ω²dt²/4 = 0.98 of its B², and ω² is 2.
    for (int row = 0; row < series.rows(); row++) {
      double sine = Math.sin(Math.sqrt(2) * series.numbers("time")[row]);
      assertEquals(0.01 * (1 - 0.02 * sine * sine), series.numbers("energy_magnetic")[row], 3e-6);
    }
  }

  @Test
  void aSnapshotOfAllFieldsIsAsGoodAsAState() {
    String all = "output.snapshot_fields=[\"A_x\",\"A_y\",\"A_z\",\"E_x\",\"E_y\",\"E_z\"]";
    runs.start("old", WAVE, "output.snapshot_every=10 " + all).succeeds();
    Path snapshot = runs.path("old").resolve("snapshots/step-000000010.arrow");
    runs.goOn("new", "old", snapshot, "time.dt=0.05").succeedsCalmly();
    assertBeginsWhereItEnded("new", "old", "energy_electric");
  }

  @Test
  void anotherSpacingOrFluxIsTold() {
    runs.start("old", WAVE, "").succeeds();
    runs.goOn("new", "old", "lattice.dx=0.9 lattice.flux_quanta=1")
        .succeeds()
        .says("lattice.dx is 0.9, but the file's is 1.0", "flux_quanta is 1, but the file's is 0");
  }

  @Test
  void theFilesOwnMuIsToldUntilItIsGiven() {
    runs.start("old", Axlat.SMALL, "").succeeds();
    double mu = Axlat.last(runs.series("old"), "mu");
    runs.goOn("reset", "old", "").succeeds().says("mu is 20.0, but the file's is " + mu);
    runs.goOn("kept", "old", "chemical_potential.mu=" + mu + " time.dt=0.05").succeedsCalmly();
    assertBeginsWhereItEnded("kept", "old", "energy", "mu");
  }

  @ParameterizedTest
  @CsvSource({"implicit, explicit", "explicit, implicit"})
  void theOtherSchemesStateIsConvertedAndCanBeConvertedBack(String one, String other) {
    runs.start("first", AXION, "axion.scheme=" + one).succeeds();
    assertEquals(one, runs.state("first").metadata().get("axlat.scheme"));
    runs.goOn("other", "first", "time.steps=0 axion.scheme=" + other)
        .succeedsCalmly()
        .says("Converted E from the " + one);
    assertTrue(runs.series("other").numbers("gauss")[0] < 1e-13);
    assertTrue(Axlat.distance(runs.state("first"), runs.state("other"), "E_x") > 1e-3);
    runs.goOn("back", "other", "axion.scheme=" + one).succeedsCalmly();
    assertTrue(Axlat.distance(runs.state("first"), runs.state("back"), "E_x") < 1e-13);
  }

  @Test
  void theSchemeCountsEvenWhereTheOtherMetadataAreGone() {
    runs.start("old", AXION, "axion.scheme=explicit").succeeds();
    Path named = runs.rewrittenState("old", all -> all.keySet().retainAll(List.of("axlat.scheme")));
    runs.goOn("converted", "old", named, "axion.scheme=implicit").succeeds().says("Converted E");

    Path bare = runs.rewrittenState("old", Map::clear);
    runs.goOn("own", "old", bare, "time.steps=0").succeedsCalmly();
    assertEquals(0, Axlat.distance(runs.state("old"), runs.state("own"), "E_x"));
    runs.goOn("misread", "old", bare, "axion.scheme=implicit").isRefused("off Gauss's law");

    Path torn = runs.rewrittenState("old", all -> all.put("axlat.scheme", "implicit"));
    runs.goOn("torn", "old", torn, "").isRefused("axlat.scheme contradicts");
  }

  @Test
  void synchronousFieldsAreThoseOfTheFirstRow() {
    runs.start("old", WAVE, "").succeeds();
    runs.goOn("refused", "old", "initial.synchronous=true").isRefused("remove initial.synchronous");
    Path bare = runs.rewrittenState("old", Map::clear);
    runs.goOn("new", "old", bare, "initial.synchronous=true time.steps=0").succeedsCalmly();
    Table file = Table.read(bare);
    double squares =
        Stream.of("E_x", "E_y", "E_z")
            .flatMapToDouble(name -> Arrays.stream(file.numbers(name)))
            .map(e -> e * e)
            .sum();
    assertEquals(
        squares / 2 / file.rows(), runs.series("new").numbers("energy_electric")[0], 1e-15);
    assertTrue(Axlat.distance(file, runs.state("new"), "E_y") > 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "'', expansion.alpha=1",
    "expansion= expansion.w=0 expansion.hubble=0.2 gravitational_waves.planck_mass=20, ''"
  })
  void anExpandingStateKeepsItsMoment(String model, String change) {
    runs.start("old", Axlat.EXPANDING, model).succeedsCalmly();
    runs.goOn("new", "old", "time.dt=0.01 time.until=1.6 " + change).succeedsCalmly();
    assertBeginsWhereItEnded("new", "old", "time", "scale_factor", "hubble", "energy_electric");
    assertBeginsWhereItEnded("new", "old", "energy", "axion_mean");
    assertEquals(10, Axlat.last(runs.series("new"), "step"));
    double waves = Axlat.last(runs.spectra("old"), "gw_plus");
    int shells =
        (int) Arrays.stream(runs.spectra("new").numbers("step")).filter(n -> n == 0).count();
    assertEquals(waves, runs.spectra("new").numbers("gw_plus")[shells - 1], 1e-9 * waves);

    runs.resume("new", "time.until=1.8").succeedsCalmly().says("steps 10 to 30");
    assertEquals(1.8, Axlat.last(runs.series("new"), "time"), 1e-14);
  }

  @Test
  void anExpandingStateIsRefusedAtAnotherScaleFactor() {
    runs.start("old", Axlat.EXPANDING, "").succeeds();
    String flat = "gravitational_waves= expansion=";
    runs.goOn("new", "old", flat).isRefused("saved at the scale factor", "flat space");
    runs.goOn("new", "old", flat + " expansion.w=0 expansion.hubble=1").isRefused("background has");
    runs.goOn("new", "old", "time.until=1").isRefused("time.until", "at least 1.5");
  }

  @Test
  void wavesThatTheFileLacksBeginAtZero() {
    runs.start("old", WAVE, "").succeeds();
    runs.goOn("new", "old", "gravitational_waves.planck_mass=5 time.steps=0").succeedsCalmly();
    for (String name : List.of("h_xx", "h_yz", "P_yy", "P_yz")) {
      assertArrayEquals(new double[128], runs.state("new").numbers(name));
    }
    runs.goOn("without", "new", "gravitational_waves=").succeeds().says("no use for h_xx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"axion.scheme=implicit", "axion.scheme=explicit time.dt=0.05"})
  void anAxionCanBeAddedToAThermalState(String stepping) {
    String thermal = "initial= initial.kind=thermal initial.temperature=1 initial.trajectories=8";
    runs.start("hot", Axlat.SMALL, "chemical_potential= " + thermal).succeeds();
    String axion = "axion.coupling=0.1 axion.mass=0.5 " + stepping;
    runs.goOn("new", "hot", axion).isRefused("lacks the columns axion", "give initial.axion or");
    runs.goOn("new", "hot", axion + " initial.axion=1 initial.higgs=1")
        .isRefused("initial.higgs would be ignored");
    runs.goOn("new", "hot", axion + " initial.axion=2 initial.axion_dot=3").succeeds();
    assertBeginsWhereItEnded("new", "hot", "energy_electric", "energy_higgs_kinetic", "phi2");
    Table series = runs.series("new");
    assertEquals(2, series.numbers("axion_mean")[0], 1e-14);
    assertEquals(4.5, series.numbers("energy_axion_kinetic")[0], 1e-14);
    assertTrue(Axlat.last(series, "gauss") < 1e-13);
  }

  @Test
  void aWaveKeepsItsShapeOnAFinerLattice() {
    String longWave = "initial.mode=[1,0,0] time.dt=0.1 time.steps=0";
    String finer = " lattice.size=[16,8,8] lattice.dx=0.5";
    runs.start("coarse", WAVE, longWave).succeeds();
    runs.start("direct", WAVE, longWave + finer).succeeds();
    runs.goOn("fine", "coarse", finer).succeedsCalmly().says("from a lattice of [8, 4, 4]");
    // The two lattices give the wave frequencies that differ by 2 %.
    for (String column : List.of("A_y", "A_z", "E_y", "E_z")) {
      assertEquals(0, Axlat.distance(runs.state("direct"), runs.state("fine"), column), 0.03);
    }
    runs.goOn("other", "coarse", "lattice.size=[16,8,8]").isRefused("size times dx is the same");
  }

  @Test
  void interpolationCarriesExpansionAndWavesButNoHiggsField() {
    runs.start("coarse", Axlat.EXPANDING, "").succeeds();
    runs.goOn("fine", "coarse", "lattice.size=[12,8,8] lattice.dx=0.5 time.dt=0.02").succeeds();
    assertBeginsWhereItEnded("fine", "coarse", "time", "scale_factor", "hubble", "axion_mean");
    assertTrue(Axlat.last(runs.series("fine"), "gauss") < 1e-12);
    double waves = runs.spectra("coarse").numbers("gw_plus")[firstRowOf("coarse", 30)];
    assertEquals(waves, runs.spectra("fine").numbers("gw_plus")[0], 0.1 * waves);

    runs.start("higgs", Axlat.SMALL, "").succeeds();
    runs.goOn("no", "higgs", "lattice.size=[12,8,10] lattice.dx=0.45").isRefused("Higgs");
  }

  private int firstRowOf(String run, long step) {
    return (int) Arrays.stream(runs.spectra(run).numbers("step")).filter(n -> n < step).count();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"initial.project=true axion.coupling=2", "lattice.size=[12,8,8] lattice.dx=0.5"})
  void aFlatStateBeginsToExpandAtTheRateOfItsNewEnergy(String change) {
    runs.start("flat", AXION, "axion.scheme=explicit").succeeds();
    runs.goOn("new", "flat", "expansion.planck_mass=9 time.steps=0 " + change).succeeds();
    assertEquals(0, runs.series("new").numbers("friedmann")[0], 1e-14);
  }
}
