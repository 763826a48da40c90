package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An ensemble of a small hot plasma in a magnetic field, and the rates that it prints. */
record Rates(Axlat call, Path folder) {
  /** With 4 flux quanta, from the slope of 64 runs at μ = 0 to t = 32 000; good to 2.3 %. */
  static final double GAMMA_DIFF = 9.0e-5;

  static final double GAMMA_5 = 6 * GAMMA_DIFF;

  private static final String PLASMA =
      """
      lattice = { size = [16, 8, 8], dx = 1.0, flux_quanta = 4 }
      time = { dt = 0.2, until = 1000 }
      gauge = { e2 = 1.0 }
      higgs = { m2 = 0.5, lambda = 0.5 }
      initial = { kind = "thermal", seed = 1, temperature = 1.0 }
      output = { every = 20 }
      """;

  static Rates of(Path temp, int members, Object... more) {
    Path folder = temp.resolve("ensemble");
    Path config = Axlat.config(temp, PLASMA);
    return new Rates(
        Axlat.call(
            "ensemble", config, "--members", members, "--out", folder, "-q", Axlat.words(more)),
        folder);
  }

  /**
   * Asserts that a measured slope is within three errors of the truth, and its error below a share
   * of it. Whether it is claimed is left open, since any change of the last bit draws other runs.
   */
  void assertNear(String rate, double truth, double largestError) {
    String line = line(rate, "t from");
    Matcher number = Pattern.compile("(\\S+) \\+- ([-+.e\\d]+)").matcher(line);
    assertTrue(number.find(), line);
    double error = Double.parseDouble(number.group(2));
    assertEquals(truth, Double.parseDouble(number.group(1)), 3 * error, line);
    assertTrue(error <= largestError * truth, line);
  }

  /** Returns the last line of standard output that starts so and holds a text. */
  String line(String start, String text) {
    return call.succeeds()
        .out()
        .lines()
        .filter(line -> line.startsWith(start) && line.contains(text))
        .reduce((_, later) -> later)
        .orElseThrow(() -> new AssertionError(start + "..." + text + " is not in " + call.out()));
  }

  String page() throws IOException {
    return Files.readString(folder.resolve("report.html"));
  }
}
