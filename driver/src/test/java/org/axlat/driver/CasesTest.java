package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.kernel.Machine;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The known-good runs, through the run command. The build repeats them at each vector width. */
class CasesTest {
  private static final Path CASES = Axlat.RESOURCES.resolve("cases");
  private static final double TOLERANCE = 1e-12;

  @BeforeAll
  static void processorHasTheWidthAskedFor() {
    int asked = Integer.getInteger("axlat.test.vectorBits", Machine.vectorBits());
    assertTrue(Machine.vectorBits() <= asked, "the JVM ignored the limit on its vectors");
    assumeTrue(Machine.vectorBits() == asked, "no vectors of " + asked + " bits here");
  }

  static List<String> cases() throws IOException {
    try (Stream<Path> folders = Files.list(CASES)) {
      return folders.filter(Files::isDirectory).map(f -> f.getFileName().toString()).toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void endsInTheKnownStateWithTheSameBitsOnAnyThreadsAndAfterARestart(
      String name, @TempDir Path folder) throws IOException {
    Path config = CASES.resolve(name).resolve("run.toml");
    Path whole = folder.resolve("whole");
    Axlat.call("run", config, "--out", whole, "--threads", 1).succeeds();
    assertKnownState(name, whole);
    assertKnownLastRow(name, whole);

    Path broken = folder.resolve("broken");
    Axlat.call("run", config, "--out", broken, "--threads", 2, Axlat.set("time.steps=7"))
        .succeeds();
    Axlat.call("resume", broken, "--threads", 3, Axlat.set("time.steps=20")).succeeds();
    Axlat.assertSameResults(whole, broken);
  }

  private static void assertKnownState(String name, Path run) {
    Table expected = Table.read(CASES.resolve(name).resolve("expected.arrow"));
    Table state = Table.read(run.resolve("state.arrow"));
    // The waves are known by their spectra.
    assertEquals(
        expected.columns().size() + (name.startsWith("waves") ? 10 : 0), state.columns().size());
    for (Column column : expected.columns()) {
      double[] values = expected.numbers(column.name());
      double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
      assertArrayEquals(values, state.numbers(column.name()), TOLERANCE * largest, column.name());
    }
  }

  private static void assertKnownLastRow(String name, Path run) throws IOException {
    Table series = Table.read(run.resolve("series.arrow"));
    assertArrayEquals(new double[] {0, 5, 10, 15, 20}, series.numbers("step"));
    Map<String, Double> known = knownValues(name);
    assertTrue(known.containsKey("n_cs"), name + " is in neither table");
    assertEquals(known.containsKey("mu"), series.has("mu"));
    known.forEach(
        (column, value) -> {
          double found =
              column.startsWith("gw_") ? sumOfLastSpectrum(run, column) : series.numbers(column)[4];
          double scale = column.equals("n_cs") ? 1 : Math.abs(value);
          assertEquals(value, found, TOLERANCE * scale, column);
        });
  }

  private static Map<String, Double> knownValues(String name) throws IOException {
    Map<String, Double> known = new TreeMap<>();
    for (String[] cells : linesOf(name, "expected.csv")) {
      known.put("n_cs", Double.valueOf(cells[1]));
      if (!cells[2].isEmpty()) {
        known.put("mu", Double.valueOf(cells[2]));
      }
    }
    linesOf(name, "expected-cosmology.csv").forEach(c -> known.put(c[1], Double.valueOf(c[2])));
    return known;
  }

  private static List<String[]> linesOf(String name, String table) throws IOException {
    return Files.readAllLines(CASES.resolve(table)).stream()
        .map(line -> line.split(",", -1))
        .filter(cells -> cells[0].equals(name))
        .toList();
  }

  private static double sumOfLastSpectrum(Path run, String column) {
    Table spectra = Table.read(run.resolve("spectra.arrow"));
    return IntStream.range(0, spectra.rows())
        .filter(row -> spectra.numbers("step")[row] == 20)
        .mapToDouble(row -> spectra.numbers(column)[row])
        .sum();
  }
}
