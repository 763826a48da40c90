package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.kernel.Machine;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The known-good runs, through the run command. The build repeats them at each vector width. */
class CasesTest {
  private static final double TOLERANCE = 1e-12;

  @BeforeAll
  static void processorHasTheWidthAskedFor() {
    int asked = Integer.getInteger("axlat.test.vectorBits", Machine.vectorBits());
    assertTrue(Machine.vectorBits() <= asked, "the JVM ignored the limit on its vectors");
    assumeTrue(Machine.vectorBits() == asked, "no vectors of " + asked + " bits here");
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/cases/expected.csv", numLinesToSkip = 1)
  void endsInTheKnownStateWithTheSameBitsOnAnyThreads(
      String name, double chernSimons, Double mu, @TempDir Path folder) throws IOException {
    Path source = Axlat.RESOURCES.resolve("cases").resolve(name);
    Path first = folder.resolve("1");
    for (int threads = 1; threads <= 3; threads++) {
      Path out = folder.resolve(Integer.toString(threads));
      Axlat.call("run", source.resolve("run.toml"), "--out", out, "--threads", threads).succeeds();
      Axlat.assertSameResults(first, out);
    }

    Table expected = Table.read(source.resolve("expected.arrow"));
    Table state = Table.read(first.resolve("state.arrow"));
    assertEquals(expected.columns().size(), state.columns().size());
    for (Column column : expected.columns()) {
      double[] values = expected.numbers(column.name());
      double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
      assertArrayEquals(values, state.numbers(column.name()), TOLERANCE * largest, column.name());
    }

    Table series = Table.read(first.resolve("series.arrow"));
    int last = series.rows() - 1;
    assertArrayEquals(new double[] {0, 5, 10, 15, 20}, series.numbers("step"));
    assertEquals(chernSimons, series.numbers("n_cs")[last], TOLERANCE);
    assertEquals(mu != null, series.has("mu"));
    if (mu != null) {
      assertEquals(mu, series.numbers("mu")[last], TOLERANCE * Math.abs(mu));
    }
  }
}
