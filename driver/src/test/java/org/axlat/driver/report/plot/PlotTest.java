package org.axlat.driver.report.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class PlotTest {
  private static List<String> labels(double low, double high, boolean logarithmic) {
    return Axis.covering(new Range().include(low, high), logarithmic, 0).ticks().stream()
        .map(Axis.Tick::label)
        .filter(label -> !label.isEmpty())
        .toList();
  }

  @Test
  void ticksAreRoundNumbers() {
    assertEquals(List.of("−0.1", "0", "0.1", "0.2", "0.3"), labels(-0.1, 0.3, false));
    assertEquals(List.of("0.01", "0.1", "1", "10"), labels(0.005, 20, true));
    assertEquals(List.of("10^{−16}", "10^{−15}", "10^{−14}"), labels(5e-17, 2e-14, true));
  }

  @Test
  void aValueIsCutAtItsErrorsSecondDigit() {
    assertEquals("(1.235 ± 0.057)×10^{−5}", Numbers.withError(1.23456e-5, 5.67e-7));
    assertEquals("−0.500 ± 0.020", Numbers.withError(-0.5, 0.02));
  }

  @Test
  void thinningKeepsTheEndsAndEverySpike() {
    double[] values = new Random(1).doubles(1_000_003).toArray();
    values[123_456] = 7;
    values[123_457] = -7;
    values[900_001] = 5;
    List<Integer> rows = Arrays.stream(Thinning.rowsToDraw(values)).boxed().toList();
    assertTrue(rows.size() <= 1002);
    assertTrue(rows.containsAll(List.of(0, 123_456, 123_457, 900_001, 1_000_002)));
    assertEquals(rows.stream().sorted().distinct().toList(), rows);
  }

  @Test
  void anyValuesGiveWellFormedCharts() throws Exception {
    double[] awkward = {
      0,
      -0.0,
      1,
      1 + 1e-15,
      1 + 1e-12,
      -3,
      1e-320,
      1e-250,
      1e299,
      -1e299,
      1.7e308,
      Double.NaN,
      Double.POSITIVE_INFINITY
    };
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      int rows = random.nextInt(4);
      double[] x = random.ints(rows, 0, awkward.length).mapToDouble(i -> awkward[i]).toArray();
      double[] y = random.ints(rows, 0, awkward.length).mapToDouble(i -> awkward[i]).toArray();
      Chart chart = new Chart("<title>", "x_{", "a^{2}_{b} & c");
      if (random.nextBoolean()) {
        chart.logarithmicX().logarithmicY();
      }
      Markup page = new Markup();
      chart
          .addBand("\"band\"", "red", x, y, x)
          .add("", "red", Chart.Stroke.SOLID, x, y)
          .drawOn(page);
      assertFalse(
          page.toString().matches(".*(NaN|Infinity|\"[^\"]*\\d{9}[^\"<]*\").*"), page::toString);
      parser.parse(new InputSource(new StringReader(page.toString())));
    }
  }

  @Test
  void aHeatmapHasYUpwardAndZeroInTheMiddleOfItsColours() throws IOException {
    Markup page = new Markup();
    Heatmap.draw(page, "title", "B", new double[][] {{-1, 0, 0}, {0, 0, 4}}, 1, List.of("x", "y"));
    byte[] png = Base64.getDecoder().decode(page.toString().replaceAll(".*base64,|\".*", ""));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertEquals(Palette.SIGNED.rgb(1), image.getRGB(2, 0) & 0xffffff);
    assertEquals(Palette.SIGNED.rgb(128 / 255.0), image.getRGB(0, 0) & 0xffffff);
    assertEquals(Palette.SIGNED.rgb(96 / 255.0), image.getRGB(0, 1) & 0xffffff);
  }
}
