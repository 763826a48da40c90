package org.axlat.driver.report;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.report.plot.Chart;
import org.axlat.driver.report.plot.Heatmap;
import org.axlat.driver.report.plot.Numbers;
import org.axlat.driver.report.plot.Palette;
import org.axlat.driver.results.RunFolder;
import org.axlat.kernel.Field;

/** Pictures of the fields in one plane or line of a run's last checkpoint. */
record SliceSection(Page page, Slice slice) {
  private static final List<String> AXES = List.of("x", "y", "z");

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
    page.note(
        (place() + whose + " at step " + slice.step())
            + (", time " + Numbers.rounded(slice.time(), 6) + ".")
            + (Expansion.isIn(slice.config().theory()) ? " Lengths and B are comoving." : ""));
    page.html().open("div", "figures");
    drawMagnetic(2);
    if (slice.has(Field.PHI_RE.column())) {
      draw("Higgs field", "|φ|^{2}", squaredSize(Field.PHI_RE, Field.PHI_IM));
    }
    if (slice.has(Field.AXION.column())) {
      draw("Axion", "a", slice.values(Field.AXION.column()));
    }
    drawMagnetic(0);
    drawMagnetic(1);
    page.html().close("div");
  }

  private String place() {
    return (slice.isCut() ? "A part of the " : "The ")
        + (slice.axes().size() == 2 ? "plane " : "line ")
        + IntStream.range(0, 3)
            .filter(axis -> !slice.axes().contains(axis))
            .mapToObj(AXES::get)
            .collect(joining(" = ", "", " = 0"));
  }

  private double[][] squaredSize(Field real, Field imaginary) {
    double[][] squares = slice.values(real.column());
    double[][] other = slice.values(imaginary.column());
    for (int row = 0; row < squares.length; row++) {
      for (int i = 0; i < squares[row].length; i++) {
        squares[row][i] = squares[row][i] * squares[row][i] + other[row][i] * other[row][i];
      }
    }
    return squares;
  }

  private void drawMagnetic(int axis) {
    String along = AXES.get(axis);
    double[][] values = slice.values(Slice.MAGNETIC.get(axis).column());
    draw("Magnetic field along " + along, "B_{" + along + "}", values);
  }

  private void draw(String title, String name, double[][] values) {
    double dx = slice.config().lattice().dx();
    List<String> axes = slice.axes().stream().map(AXES::get).toList();
    if (axes.size() == 2) {
      Heatmap.draw(page.html(), title, name, values, dx, axes);
    } else {
      double[] places = IntStream.range(0, values[0].length).mapToDouble(i -> i * dx).toArray();
      new Chart(title, axes.getFirst(), name)
          .add("", Palette.distinct(0), Chart.Stroke.SOLID, places, values[0])
          .drawOn(page.html());
    }
  }
}
