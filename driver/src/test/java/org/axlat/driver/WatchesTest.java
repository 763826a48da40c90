package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.files.Table;
import org.axlat.driver.health.Health;
import org.axlat.driver.results.RunFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run sees coming: a dt that its fields outgrow, a lattice too coarse, a wrong H. */
class WatchesTest {
  /** In conformal time the mass is s = 1 + τ, so that dt = 0.1 is unstable from τ = 18.7 on. */
  private static final String GROWING_MASS =
      """
      lattice = { size = 4, dx = 1.0 }
      time = { dt = 0.1, until = 25.0 }
      gauge = { e2 = 1.0 }
      axion = { coupling = 0.0, mass = 1.0 }
      expansion = { w = 0.3333333333333333, hubble = 1.0, alpha = 1.0 }
      initial = { kind = "wave", mode = [1, 0, 0], amplitude = 0.1 }
      """;

  /** The axion's speed amplifies photons up to k = e²g ȧ. */
  private static final String RESONANCE =
      """
      lattice = { size = 8, dx = 1.0 }
      time = { dt = 0.02, steps = 150 }
      gauge = { e2 = 1.0 }
      axion = { coupling = 1e-4 }
      expansion = { w = 0.0, hubble = 0.01 }
      initial = { kind = "bunch-davies", fluctuate = ["gauge"], axion_dot = 0.0 }
      """;

  private final Runs runs;

  WatchesTest(@TempDir Path folder) {
    runs = new Runs(folder);
  }

  private Health health(String name) {
    return Health.of(new RunFolder(runs.path(name)).config(List.of()), runs.series(name));
  }

  @Test
  void aRunPastTheLimitStopsAndItsAdviceTakesItToTheEnd() {
    Axlat stopped = runs.start("run", GROWING_MASS, "");
    stopped.fails("past the stability limit at step 200", "checkpoint at step 200 is whole");
    assertEquals("200", runs.state("run").metadata().get("axlat.step"));
    runs.resume("run", "").fails("past the stability limit at step 200");

    String command = stopped.err().replaceAll("(?s).*`axlat (.*)`.*", "$1");
    Axlat.call(List.of(command.split(" "))).succeedsCalmly();
    Table series = runs.series("run-on");
    assertEquals(21, series.numbers("scale_factor")[0], 1e-12);
    assertEquals(25, Axlat.last(series, "time"), 0.05);
  }

  @Test
  void aSteepAxionWarnsOnceWithADtThatIsCalm() {
    String flat = "expansion= initial= initial.kind=vacuum axion.scheme=explicit time.steps=1";
    String steep = flat + " time.dt=0.2 axion.coupling=";
    Axlat near = runs.start("near", RESONANCE, steep + 4).says("near the stability", "gradient");
    assertEquals(1, near.err().lines().filter(line -> line.contains("stability limit")).count());
    String dt = near.err().replaceAll("(?s).*use time.dt = (\\S+) or less.*", "$1");
    Axlat calm = runs.start("calm", RESONANCE, steep + "4 time.dt=" + dt).succeeds();
    assertFalse(calm.err().contains("stability limit"), calm.err());
    runs.start("past", RESONANCE, steep + 12).fails("past the stability", "step 0 is whole");
  }

  @Test
  void aFlatRunWithoutTheExplicitSchemeIsOnlyWarned() {
    runs.start("run", Axlat.SMALL, "initial.higgs=13 time.steps=1")
        .succeeds()
        .says("warning: time.dt = 0.1 is past the stability limit", "use time.dt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"output.spectra_every=0", "output.spectra_every=50"})
  void gaugeEnergyThatReachesTheShortestWavesIsTold(String spectra) {
    runs.start("vacuum", RESONANCE, spectra).succeedsCalmly();
    runs.start("infrared", RESONANCE, spectra + " initial.axion_dot=2e4").succeedsCalmly();
    String fast = spectra + " initial.axion_dot=8e4";
    runs.start("ultraviolet", RESONANCE, fast + " time.steps=2").succeedsCalmly();
    Axlat told = runs.resume("ultraviolet", "time.steps=150").succeeds();
    assertEquals(1, told.err().lines().filter(line -> line.contains("shortest waves")).count());
  }

  @Test
  void expansionIsJudgedByItsOwnResidual() {
    runs.start("fine", Axlat.EXPANDING, "").succeedsCalmly();
    Table series = runs.series("fine");
    assertTrue(Axlat.last(series, "energy") < 0.8 * series.numbers("energy")[0]);
    assertEquals(Axlat.last(series, "friedmann"), health("fine").drift());

    String coarse = "time.dt=0.3 axion.mass=2 initial.cutoff=";
    runs.start("driven", Axlat.EXPANDING, coarse).succeeds().says("Friedmann equation has drift");
    String background = " gravitational_waves= expansion= expansion.w=0 expansion.hubble=0.1";
    runs.start("given", Axlat.EXPANDING, coarse + background).succeeds().says("balance has drift");
    assertEquals(Axlat.last(runs.series("given"), "balance"), health("given").drift());
  }

  @Test
  void aHubbleRateThatTheEnergyDoesNotExplainIsNotBlamedOnDt() {
    runs.start("run", Axlat.EXPANDING, "expansion.hubble=1")
        .succeeds()
        .says("H at the start is off the Friedmann equation");
    assertTrue(runs.series("run").numbers("friedmann")[0] > 10);
    assertEquals(Health.Grade.SOUND, health("run").grade());
  }
}
