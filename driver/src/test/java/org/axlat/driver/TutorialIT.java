package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.axlat.driver.files.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shell runs the commands of docs/tutorial.md in an empty folder, and they do what it says. */
class TutorialIT {
  @TempDir static Path folder;
  @TempDir static Path logs;

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("../docs/tutorial.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** In the script, axlat is this build. */
  private static Axlat shell(String script) throws Exception {
    String prelude = "cd \"$0\"; program=(\"$@\"); axlat() { \"${program[@]}\" \"$@\"; }\n";
    List<String> bash = List.of("bash", "-ec", prelude + script, folder.toString());
    try (Child child = Child.startUnder(bash, logs)) {
      return child.result();
    }
  }

  @BeforeAll
  static void followIt() throws Exception {
    for (String block : blocks("sh")) {
      String said = shell(block).succeeds().err();
      assertFalse(said.contains("axlat: warning"), said);
    }
  }

  private static double photons(String run) {
    Table series = Table.read(folder.resolve(run).resolve("series.arrow"));
    return (Axlat.last(series, "energy_electric") + Axlat.last(series, "energy_magnetic"))
        / Axlat.last(series, "energy");
  }

  @Test
  void photonsGrowWithTheCouplingAndOrderFourAgrees() {
    assertTrue(photons("first") > 1e-4);
    assertTrue(photons("stronger") > 3 * photons("first"));
    assertEquals(1, photons("checked") / photons("first"), 0.02);
  }

  @Test
  void thePositiveHelicityGrowsFirst() {
    Table spectra = Table.read(folder.resolve("first/spectra.arrow"));
    int[] early =
        IntStream.range(0, spectra.rows()).filter(i -> spectra.numbers("step")[i] == 80).toArray();
    double plus = IntStream.of(early).mapToDouble(i -> spectra.numbers("magnetic_plus")[i]).sum();
    double minus = IntStream.of(early).mapToDouble(i -> spectra.numbers("magnetic_minus")[i]).sum();
    assertTrue(plus > 100 * minus, plus + " against " + minus);
  }

  @Test
  void itsPythonDrawsAPicture() throws Exception {
    assumeTrue(shell("python3 -c 'import matplotlib'").status() == 0, "matplotlib is missing");
    Files.writeString(folder.resolve("plot.py"), blocks("python").getFirst());
    shell("python3 plot.py").succeeds();
    assertEquals(512, ImageIO.read(folder.resolve("tutorial.png").toFile()).getWidth());
  }
}
