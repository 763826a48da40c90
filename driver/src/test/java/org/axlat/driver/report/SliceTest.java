package org.axlat.driver.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.axlat.driver.state.SavedState;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Simulation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SliceTest {
  @TempDir Path folder;

  /** In the first, x is cut, y wraps, and the file's batches end within its rows. */
  @ParameterizedTest
  @CsvSource({
    "'515, 17, 3', 30, '[0, 1]', 512, 17, 515",
    "'6, 1, 5', 0, '[0, 2]', 6, 5, 6",
    "'1, 4, 514', 0, '[1, 2]', 4, 512, 4",
    "'1, 1, 600', 0, '[2]', 600, 1, 600"
  })
  void theMagneticFieldIsThatOfTheWholeLattice(
      String size, int flux, String axes, int width, int height, int stride) {
    TinyRun.make(
        folder,
        """
        lattice = { size = [%s], dx = 0.5, flux_quanta = %s }
        time = { dt = 0.1, steps = 0 }
        gauge = { e2 = 1 }
        initial = { kind = "vacuum" }
        """
            .formatted(size, flux));
    Slice slice = Slice.read(folder.resolve("state.arrow"));
    assertEquals(axes, slice.axes().toString());
    try (SavedState state = SavedState.open(folder.resolve("state.arrow"));
        Simulation simulation = state.load(1)) {
      for (Derived component : Slice.MAGNETIC) {
        double[][] shown = slice.values(component.column());
        assertEquals(height, shown.length);
        double[] expected = new double[width];
        for (int row = 0; row < height; row++) {
          simulation.read(component, (long) row * stride, expected, width);
          assertArrayEquals(expected, shown[row], 1e-12);
        }
      }
    }
  }
}
