package org.axlat.driver.report;

import java.nio.file.Path;
import java.util.Optional;
import org.axlat.driver.config.Config;
import org.axlat.driver.report.plot.Heatmap;
import org.axlat.driver.report.plot.Numbers;
import org.axlat.driver.run.RunFolder;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.Field;

/** Pictures of the fields in one plane of a run's last checkpoint. */
record SliceSection(Page page, Slice slice) {
  /** {@code whose} follows "The plane z = 0". */
  static void add(Page page, Path run, String whose) {
    page.heading("A slice of the fields");
    Path file = run.resolve(RunFolder.STATE);
    Optional<Slice> slice = page.read(file, () -> Slice.read(file));
    if (slice.isPresent()) {
      new SliceSection(page, slice.get()).drawAll(whose);
    } else {
      page.note("There is no checkpoint to show.");
    }
  }

  private void drawAll(String whose) {
    Config config = slice.config();
    page.note(
        (slice.isCut() ? "A corner of the plane z = 0" : "The plane z = 0")
            + whose
            + " at step "
            + slice.step()
            + ", t = "
            + Numbers.rounded(slice.time(), 6)
            + ".");
    page.html().open("div", "figures");
    draw("Magnetic field through the plane", "B_{z}", slice.magnetic(2));
    if (config.theory().find(ChargedScalar.class).isPresent()) {
      draw("Higgs field", "|φ|^{2}", slice.higgsSquared());
    }
    if (config.theory().find(AxionField.class).isPresent()) {
      draw("Axion", "a", slice.plane(Field.AXION));
    }
    draw("Magnetic field along x", "B_{x}", slice.magnetic(0));
    draw("Magnetic field along y", "B_{y}", slice.magnetic(1));
    page.html().close("div");
  }

  private void draw(String title, String name, double[][] values) {
    double dx = slice.config().lattice().dx();
    Heatmap.draw(page.html(), title, name, values, values[0].length * dx, values.length * dx);
  }
}
