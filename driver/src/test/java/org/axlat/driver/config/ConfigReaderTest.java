package org.axlat.driver.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.axlat.kernel.Axion;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Vacuum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigReaderTest {
  private static final String TOML =
      """
      # Größe: µ
      [lattice]
      size = 8
      dx = 1
      [time]
      dt = 0.1
      steps = 1e6
      [gauge]
      e2 = 0.5
      [axion]
      scale = 2
      [initial]
      kind = "Vacuum"
      """;

  @TempDir Path folder;

  private Config read(byte[] bytes, String... assignments) throws IOException {
    return ConfigReader.read(Files.write(folder.resolve("a b.toml"), bytes), List.of(assignments));
  }

  private Config read(String... assignments) throws IOException {
    return read(TOML.getBytes(UTF_8), assignments);
  }

  @Test
  void takesEitherKindOfNumberAndFillsInDefaults() throws IOException {
    Config config = read();
    assertEquals(Lattice.cube(8, 1), config.lattice());
    assertEquals(1_000_000, config.steps());
    assertEquals(Theory.of(new Model(0.5, null, new Axion(2, 0))), config.theory());
    assertEquals(
        new Start.FromVacuum(new Vacuum(1), Map.of("axion", 0.0, "axion_dot", 0.0)),
        config.start());
    assertEquals(10, config.output().every());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsAnyUnicodeWithAnyLineEnds(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String text = mark + TOML.replace("\n", lineEnd);
        assertEquals(read(), read(text.getBytes(Charset.forName(charset))));
      }
    }
  }

  @Test
  void latin1InACommentLeavesUtf8InAValueAlone() {
    String valueAsLatin1 = new String("\"é\"".getBytes(UTF_8), ISO_8859_1);
    byte[] mixed = ("# µ\npath = " + valueAsLatin1).getBytes(ISO_8859_1);
    assertEquals("# µ\npath = \"é\"", ConfigText.decode(mixed));
  }

  @ParameterizedTest
  @CsvSource({"0.1, 100, 1000", "0.1, 0.3, 3", "0.03, 0.9, 30", "0.1, 0.25, 3", "0.1, 0, 0"})
  void untilIsTheFirstStepThatReachesIt(String dt, String until, long steps) throws IOException {
    assertEquals(steps, read("time.dt=" + dt, "time.until=" + until).steps());
  }

  @Test
  void assignmentsAddAndRemoveTables() throws IOException {
    assertEquals(
        Theory.of(0.5, new ChargedScalar(Potential.quartic(-0.5, 1))),
        read("axion=", "higgs.m2=-.5", "higgs.lambda=1").theory());
  }

  @Test
  void aPathStartsFromTheConfiguration() throws IOException {
    assertEquals(
        new Start.FromFile(folder.resolve("1.5"), false, false, Map.of()),
        read("initial.kind=file", "initial.path=1.5").start());
  }

  @Test
  void whatIsWrittenReadsBackTheSameForEverySetting() throws IOException {
    Set<String> written = new HashSet<>(Set.of("time.until"));
    for (String assignments :
        List.of(
            "axion.decay_constant=0.3 axion.iterations=2 axion.cs2=0.7 axion.mass=1e-7"
                + " initial.cutoff=2.5 initial.axion=0.1 initial.axion_dot=-3"
                + " initial.seed=9223372036854775807 lattice.flux_quanta=-2",
            "axion= chemical_potential.mu=0.30000000000000004 chemical_potential.temperature=2"
                + " chemical_potential.fixed=true initial.kind=thermal initial.trajectories=9"
                + " higgs.m2=1 higgs.lambda=2 initial.higgs=0.5",
            "time.order=4 time.until_scale_factor=3 expansion.planck_mass=9 expansion.alpha=1"
                + " gravitational_waves={} axion.coupling=-0.1 axion.potential=f*a^4 constants.f=2"
                + " higgs.potential=1 initial.kind=bunch-davies initial.fluctuate=gauge"
                + " initial.higgs_dot=2 output.probes=[[\"Q\",1,2,3],[\"axion\",0,0,7]]",
            "expansion.w=0.5 expansion.hubble=0.1 higgs.thermal_m2=0.5 higgs.lambda=1"
                + " initial.kind=thermal initial.temperature=2",
            "expansion.planck_mass=9 gravitational_waves={} report.mass_unit_gev=1e13 report.reheating_gev=1e9 report.reheating_w=0.1",
            "initial.kind=wave initial.mode=[1,-2,3] initial.helicity=-1 initial.amplitude=1e21",
            "initial.kind=file initial.path=it's\\\"odd\" initial.project=true initial.synchronous=true"
                + " output.snapshot_every=3 output.snapshot_fields=[\"Q\",\"axion\"]"
                + " output.checkpoint_every=7 output.checkpoint_seconds=0.5")) {
      Config config = read(assignments.split(" "));
      assertEquals(config, ConfigReader.parse(config.source(), ConfigWriter.toml(config)));
      written.addAll(ConfigWriter.settings(config).keySet());
    }
    assertTrue(written.remove("constants.f"));
    assertEquals(Set.copyOf(Keys.all().stream().map(Key::path).toList()), written);
  }

  @Test
  void anotherSeedIsAlsoWritten() throws IOException {
    assertEquals(read("initial.seed=7"), read().withSeed(7));
  }

  @Test
  void everyExampleIsValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      List<Path> examples = files.filter(file -> file.toString().endsWith(".toml")).toList();
      assertFalse(examples.isEmpty());
      examples.forEach(example -> assertTrue(ConfigReader.read(example, List.of()).steps() > 0));
    }
  }
}
