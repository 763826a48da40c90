package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.files.Table;
import org.axlat.driver.health.Health;
import org.axlat.driver.results.RunFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Heating, blow-ups and empty starts, as run, resume and the report tell them. */
class HealthTest {
  private static final String PLASMA =
      """
      lattice = { size = 8, dx = 1.0 }
      time = { dt = 0.5, steps = 300 }
      gauge = { e2 = 1.0 }
      higgs = { m2 = 0.5, lambda = 0.0 }
      initial = { kind = "thermal", temperature = 1.0, trajectories = 20 }
      output = { every = 100 }
      """;

  private static final String VACUUM =
      """
      lattice = { size = 8, dx = 1.0 }
      time = { dt = 0.1, steps = 20 }
      gauge = { e2 = 1.0 }
      initial = { kind = "vacuum" }
      """;

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Axlat run(String toml, String assignments) {
    List<String> set = assignments.isEmpty() ? List.of() : Axlat.set(assignments.split(" "));
    return Axlat.call("run", Axlat.config(folder, toml), "--out", out(), "--quiet", set);
  }

  private Table series() {
    return Table.read(out().resolve("series.arrow"));
  }

  private Health health() {
    return Health.of(new RunFolder(out()).config(List.of()), series());
  }

  private String report() throws IOException {
    Axlat.call("report", out()).succeeds();
    return Files.readString(out().resolve("report.html"));
  }

  private double changeOfTotal() {
    double[] energy = series().numbers("energy");
    return energy[energy.length - 1] / energy[0] - 1;
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "output.every=1000 output.checkpoint_every=10"})
  void aFiniteBlowUpStopsTheRunAndIsNeverSaved(String output) throws IOException {
    run(PLASMA, output).fails("has blown up", "time.dt = 0.5", "is whole");
    assertEquals(Health.Grade.BLOWN_UP, health().grade());
    assertTrue(report().contains("has blown up"));
    double[] steps = series().numbers("step");
    String saved = Table.read(out().resolve("state.arrow")).metadata().get("axlat.step");
    assertTrue(Long.parseLong(saved) < steps[steps.length - 1]);
    Axlat.resume(out()).fails("has blown up");
  }

  @Test
  void heatingIsToldByRunResumeAndTheReport() throws IOException {
    run(PLASMA, "time.dt=0.4 higgs.lambda=0.5").succeeds().says("warning", "has drifted by");
    assertEquals(Health.Grade.DRIFTING, health().grade());
    assertEquals(changeOfTotal(), health().drift(), 1e-12);
    String warning = health().driftWarning().orElseThrow();
    Axlat.call("resume", out(), "--quiet").succeeds().says(warning);
    assertTrue(report().contains(warning));
  }

  @Test
  void aLargeChemicalPotentialDoesNotHideHeating() {
    String mu =
        " chemical_potential.mu=0.1 chemical_potential.temperature=1e4"
            + " chemical_potential.fixed=true";
    run(PLASMA, "time.dt=0.4 higgs.lambda=0.5" + mu).succeeds().says("has drifted by");
    assertTrue(Math.abs(changeOfTotal()) < 1e-4);
  }

  @Test
  void aDeepPotentialDoesNotHideDrift() {
    String broken = "gauge.e2=1e-4 higgs.m2=-1 higgs.lambda=5e-5 initial.higgs=100 time.dt=0.3";
    run(VACUUM, broken).succeeds().says("has drifted by");
    assertTrue(Math.abs(changeOfTotal()) < 1e-3);
  }

  @Test
  void aTotalNearZeroIsNoDrift() throws IOException {
    String quench =
        "gauge.e2=0.001 higgs.m2=-1 higgs.lambda=0.001 initial.cutoff=0.8 time.steps=150";
    assertEquals(new Axlat(0, "", ""), run(VACUUM, quench));
    assertTrue(Math.abs(changeOfTotal()) > 1, "the total changes by " + changeOfTotal());
    assertFalse(report().contains("Warning"));
  }

  @Test
  void aWaveLostInTheRoundingOfMuIsNoDrift() {
    String wave =
        "initial.kind=wave initial.mode=[1,0,0] initial.amplitude=1e-9 initial.helicity=-1"
            + " chemical_potential.mu=40 chemical_potential.temperature=1 time.steps=400";
    assertEquals(new Axlat(0, "", ""), run(VACUUM, wave));
  }

  @Test
  void aSolveOfTwoIteratesHeatsButRunsToItsEnd() {
    run(VACUUM, "axion.scale=0.005 axion.iterations=2 time.steps=500")
        .succeeds()
        .says("has drifted by", "without axion.iterations");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " higgs.m2=1 higgs.lambda=1 initial.higgs=0.5"})
  void aCutoffBelowEveryModeIsTold(String background) throws IOException {
    String[] told = {"no mode is filled", "lowest k of this box is 0.785398"};
    run(VACUUM, "initial.cutoff=0.5" + background).succeeds().says(told);
    Axlat.resume(out(), "time.steps=30").succeeds().says(told);
    assertTrue(report().contains(told[1]));
  }

  @Test
  void aCutoffOnTheLowestModeFillsIt() {
    assertEquals(new Axlat(0, "", ""), run(VACUUM, "initial.cutoff=" + Math.PI / 4));
    assertTrue(series().numbers("energy")[0] > 0);
  }

  @Test
  void anyStartWithoutEnergyIsTold() {
    run(VACUUM, "initial.kind=wave initial.mode=[1,0,0] initial.amplitude=0")
        .succeeds()
        .says("start with no energy");
    assertEquals(0, health().worstDrift());
  }
}
