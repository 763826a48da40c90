package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.files.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A configuration keeps giving the numbers that the release gave. Columns may be added. */
class ReleasedRunsTest {
  private static final Path RELEASED = Axlat.RESOURCES.resolve("released");

  /** Of a column's largest value. */
  private static final double TOLERANCE = 1e-10;

  /** A column that should vanish, such as a wave's other helicity, holds only rounding. */
  private static final double ROUNDING = 1e-15;

  private static final double GAUSS_ROUNDING = 1e-13;

  static List<String> runs() throws IOException {
    try (Stream<Path> folders = Files.list(RELEASED)) {
      return folders.filter(Files::isDirectory).map(f -> f.getFileName().toString()).toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void givesTheReleasedSeriesAndSpectra(String name, @TempDir Path out) throws IOException {
    Path released = RELEASED.resolve(name);
    Axlat.run(released.resolve("run.toml"), out).succeeds();
    assertMatches(released.resolve("series.csv"), Table.read(out.resolve("series.arrow")));
    assertMatches(released.resolve("spectra.csv"), Table.read(out.resolve("spectra.arrow")));
  }

  private static void assertMatches(Path csv, Table actual) throws IOException {
    List<String[]> lines = Files.readAllLines(csv).stream().map(l -> l.split(",", -1)).toList();
    List<String> names = List.of(lines.getFirst());
    for (String name : names) {
      int column = names.indexOf(name);
      double[] expected =
          lines.stream().skip(1).mapToDouble(line -> Double.parseDouble(line[column])).toArray();
      double[] found = actual.numbers(name);
      if (name.equals("gauss") && largest(expected) < GAUSS_ROUNDING) {
        assertTrue(largest(found) < GAUSS_ROUNDING, "gauss reaches " + largest(found));
      } else {
        double noise = name.equals("gauss") ? GAUSS_ROUNDING : ROUNDING;
        double tolerance = Math.max(TOLERANCE * largest(expected), noise);
        assertArrayEquals(expected, found, tolerance, csv.getFileName() + ", " + name);
      }
    }
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }
}
