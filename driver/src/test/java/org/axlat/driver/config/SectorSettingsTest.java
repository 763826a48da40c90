package org.axlat.driver.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.axlat.driver.console.BadInputException;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.BunchDavies;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the settings of the sectors mean, their defaults, and what they refuse together. */
class SectorSettingsTest {
  private static final String TOML =
      """
      lattice = {size = [8, 6, 4], dx = 0.5}
      time = {dt = 0.1, steps = 20}
      gauge = {e2 = 0.25}
      axion = {scale = 2}
      initial = {kind = "vacuum"}
      constants = {f = 1.5, spare = 0}
      """;
  private static final String DE_SITTER = "expansion.w=-1 expansion.hubble=0.25 expansion.alpha=1 ";

  @TempDir Path folder;

  private Config read(String assignments) throws IOException {
    Path file = Files.writeString(folder.resolve("my.toml"), TOML);
    return ConfigReader.read(
        file, assignments.isEmpty() ? List.of() : List.of(assignments.split(" ")));
  }

  @Test
  void eachTableBecomesItsIngredient() throws IOException {
    Map<String, Double> constants = Map.of("f", 3.0, "spare", 0.0);
    assertEquals(
        Theory.of(
            0.25,
            new ChargedScalar(new Potential("2", constants)),
            new AxionField(-0.5, new Potential("f*a**2", constants)),
            new Friedmann(7),
            new GravitationalWaves(7)),
        read("higgs.potential=2 axion.potential=f*a**2 constants.f=3 axion.coupling=-.5 expansion.planck_mass=7 gravitational_waves={}")
            .theory());
    assertEquals(
        Optional.of(new FixedExpansion(-1, 0.25, 1)),
        read(DE_SITTER).theory().find(FixedExpansion.class));
    assertEquals(
        Optional.of(new Friedmann(7, OptionalDouble.of(2), 1)),
        read("expansion.planck_mass=7 expansion.hubble=2 expansion.alpha=1")
            .theory()
            .find(Friedmann.class));
  }

  @ParameterizedTest
  @CsvSource({
    "'', IMPLICIT",
    "axion.scheme=Explicit, EXPLICIT",
    "time.order=4, EXPLICIT",
    "expansion.planck_mass=1, EXPLICIT",
    "gravitational_waves.planck_mass=1, EXPLICIT"
  })
  void theSchemeIsImplicitWhereItCanBe(String assignment, AxionField.Scheme scheme)
      throws IOException {
    assertEquals(scheme, read(assignment).theory().find(AxionField.class).orElseThrow().scheme());
  }

  @ParameterizedTest
  @CsvSource({
    "initial.kind=thermal initial.temperature=3",
    "chemical_potential.mu=0 chemical_potential.temperature=3",
    "chemical_potential.mu=0 chemical_potential.temperature=9 initial.kind=thermal initial.temperature=3"
  })
  void theBareMassFollowsFromTheThermalOne(String temperature) throws IOException {
    Theory theory =
        read("axion= higgs.m2=9 higgs.thermal_m2=0.5 higgs.lambda=0.125 " + temperature).theory();
    double m2 = theory.find(ChargedScalar.class).orElseThrow().potential().constants().get("m2");
    assertEquals(0.5 - 0.252731 * 1.25 * 3 / 0.5, m2, 1e-5);
  }

  @Test
  void bunchDaviesFillsAllFieldsUnlessTold() throws IOException {
    Map<String, Double> uniform = Map.of("axion", 4.0, "axion_dot", 0.0);
    assertEquals(
        new Start.FromBunchDavies(new BunchDavies(5, 2, Set.of("gauge", "axion"), uniform)),
        read("initial.kind=bunch-davies initial.cutoff=2 initial.axion=4").withSeed(5).start());
    assertEquals(
        read("initial.kind=bunch-davies"),
        read("initial.kind=bunch-davies initial.fluctuate=[\"axion\",\"gauge\"]"));
  }

  @Test
  void aFileStartHasOnlyTheUniformValuesThatWereGiven() throws IOException {
    assertEquals(
        new Start.FromFile(folder.resolve("a"), false, true, Map.of("axion_dot", 2.0)),
        read("initial.kind=file initial.path=a initial.synchronous=true initial.axion_dot=2")
            .start());
  }

  @Test
  void aProbeKnowsItsColumnAndSite() throws IOException {
    Config config = read("output.probes=[[\"axion\",7,5,3],[\"axion\",7,5,3]]");
    assertEquals(
        List.of("axion_at_7_5_3"), config.output().probes().stream().map(Probe::column).toList());
    assertEquals(8 * 6 * 4 - 1, config.output().probes().getFirst().site(config.lattice()));
  }

  @Test
  void anAssignedEndReplacesThoseOfTheFile() throws IOException {
    Config endless = read(DE_SITTER + "time.until_scale_factor=3");
    assertEquals(Config.ENDLESS, endless.steps());
    assertEquals(OptionalDouble.of(3), endless.untilScaleFactor());
    Config both = read(DE_SITTER + "time.until_scale_factor=3 time.until=100");
    assertEquals(1000, both.steps());
    assertEquals(OptionalDouble.of(3), both.untilScaleFactor());
  }

  @Test
  void timeGoesOnFromAStartingFile() throws IOException {
    Config config = read("expansion.planck_mass=1 time.until=1000.3");
    assertEquals(
        read("expansion.planck_mass=1 time.steps=2").settings(),
        config.startingAt(1000.1).settings());
    assertEquals(0, config.startingAt(1000.3).steps());
    assertThrows(BadInputException.class, () -> config.startingAt(1000.4));

    Config lastStep = read(DE_SITTER + "time.steps=39");
    assertEquals(39, lastStep.startingAt(0.05).steps());
    assertThrows(BadInputException.class, () -> lastStep.startingAt(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time.until_scale_factor=2 output.every=3 output.probes=[] |
          constants.f=2 | constants.f is 2.0, but the run was made with 1.5
          time.order=4 | time.order is 4, but the run was made with 2
          output.probes=[["Q",0,0,0]] | output.probes is [["Q", 0, 0, 0]], but the run was made without it
          """)
  void onlyTheEndAndTheOutputMayChange(String change, String message) throws IOException {
    String base = DE_SITTER + "axion.potential=f*a ";
    assertEquals(
        Optional.ofNullable(message),
        ConfigWriter.changeOfPhysics(read(base), read(base + change)));
  }

  @Test
  void theSettingsThatTheFirstReleaseStoredAreNoChange() {
    Config old = ConfigReader.read(Path.of("src/test/resources/format-1/run.toml"), List.of());
    Config rewritten = ConfigReader.parse(old.source(), ConfigWriter.toml(old));
    assertEquals("2", rewritten.settings().get("time.order"));
    assertEquals(Optional.empty(), ConfigWriter.changeOfPhysics(old, rewritten));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time.order=3 | time.order is 3, but must be 2 or 4
          time.order=4 time.dt=0.25 | time.dt is 0.25, but must be below 0.22
          time.order=4 axion.scheme=implicit | but time.order = 4 needs "explicit"
          @axion.scheme=implicit | but [expansion] needs "explicit"
          @axion.iterations=2 | the explicit scheme, which [expansion] needs, has no iterates
          axion.scheme=explicit axion.iterations=2 | the explicit scheme has no iterates
          axion.iterations=10001 | from 1 to 10000
          axion.scale= | axion.scale is missing, and so is axion.coupling
          axion.scale=1e-320 | coupling is Infinity
          axion.mass=1 axion.potential=a | but axion.mass is given too
          higgs.potential=phi2 higgs.lambda=1 | but higgs.lambda is given too
          axion.potential=tanh(a/f | axion.potential is "tanh(a/f", but at column 5: this ( is never closed
          higgs.potential=2*a | higgs.potential is "2*a", but at column 3: `a` is an unknown name
          constants.a=1 | constants.a is 1, but a constant cannot be named `a`
          constants.phi2=1 | that is the variable of a formula
          constants.x.y=1 | a name has only
          constants.f=2*pi | constants.f is "2*pi", but must be a finite number
          axion.potential=f*a constants.F=2 | no formula uses F
          axion.potential=1e3*a constants.e3=2 | no formula uses e3
          higgs.thermal_m2=1 higgs.lambda=1 | but that needs a temperature
          higgs.thermal_m2=1 lattice.size=[8,8,1] | that of three dimensions
          higgs.thermal_m2=0.1 higgs.lambda=0 initial.kind=thermal initial.temperature=1 | no equilibrium
          expansion={} | [expansion] needs planck_mass
          expansion.w=0 | expansion.hubble is missing, but a fixed background needs
          @expansion.planck_mass=1 | but expansion.planck_mass is given too
          @expansion.alpha=3 | must be a finite number below 3
          axion= chemical_potential.mu=1 chemical_potential.temperature=1 expansion.planck_mass=1 | give w and hubble
          @gravitational_waves={} | gravitational_waves.planck_mass is missing
          time.until_scale_factor=2 | without [expansion] the scale factor stays 1
          @time.until_scale_factor=1 | above 1
          @time.steps=40 | time.steps is 40, but this background's scale factor diverges at time 4;
          @time.until=3.95 | time.until is 3.95, but
          @time.dt=0.099 time.steps=41 | must end by step 40, where it is 100
          @time.dt=0.0999 time.steps=40 time.order=4 | must end by step 39
          @time.until_scale_factor=41 | must end by step 39, where it is 40
          @expansion.hubble=0 time.until_scale_factor=2 | does not get there
          initial.fluctuate=gauge | kind = "vacuum" ignores it
          initial.kind=bunch-davies initial.fluctuate=higgs | no [higgs] table; choose from gauge, axion
          initial.kind=bunch-davies initial.fluctuate=photon | must be a list of any of "gauge"
          initial.synchronous=true | kind = "vacuum" ignores it
          initial.higgs_dot=1 | without the [higgs] table
          output.probes=["Q",0,0,0] | such as [["B_z", 0, 3, 0]]
          output.probes=[["Q",0,-1,0]] | fields with their sites
          output.probes=[["Q",0,6,0]] | outside the lattice, whose sites run from [0, 0, 0] to [7, 5, 3]
          output.probes=[["phi_re",0,0,0]] | this model has no field "phi_re"
          """)
  void aRefusalNamesItsCause(String assignments, String cause) {
    String message =
        assertThrows(BadInputException.class, () -> read(assignments.replace("@", DE_SITTER)))
            .getMessage();
    assertTrue(message.contains("my.toml") && message.contains(cause), message);
  }
}
