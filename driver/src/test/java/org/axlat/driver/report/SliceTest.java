package org.axlat.driver.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.console.Messages;
import org.axlat.driver.run.Runner;
import org.axlat.driver.run.SavedState;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SliceTest {
  @TempDir Path folder;

  /** Along x the plane is cut, along y it wraps, and the file's batches end within its rows. */
  @Test
  void theMagneticFieldIsTheKernels() {
    String toml =
        """
        lattice = { size = [515, 17, 2], dx = 0.5, flux_quanta = 30 }
        time = { dt = 0.1, steps = 0 }
        gauge = { e2 = 1 }
        initial = { kind = "vacuum" }
        """;
    Config config = ConfigReader.parse("test", toml);
    new Runner(1, new Messages(new PrintWriter(Writer.nullWriter()), true))
        .start(config, folder, false);
    Slice slice = Slice.read(folder.resolve("state.arrow"));
    try (SavedState state = SavedState.open(folder.resolve("state.arrow"));
        Simulation simulation = state.load(1)) {
      List<Derived> components = List.of(Derived.B_X, Derived.B_Y, Derived.B_Z);
      double[] expected = new double[515 * 17];
      for (int axis = 0; axis < 3; axis++) {
        simulation.read(components.get(axis), 0, expected, expected.length);
        double[][] shown = slice.magnetic(axis);
        for (int site = 0; site < 512 * 17; site++) {
          assertEquals(
              expected[site / 512 * 515 + site % 512], shown[site / 512][site % 512], 1e-12);
        }
      }
    }
  }
}
