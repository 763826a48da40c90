package org.axlat.driver.report.plot;

import java.util.Base64;
import java.util.List;

/** A field over a plane of the lattice, one pixel to a site. */
public final class Heatmap {
  private static final double SIDE = 340;

  /** A plane that is thinner than this share of its length is stretched. */
  private static final double THINNEST = 0.3;

  private Heatmap() {}

  /** Draws values[y][x], at sites that are dx apart along two axes. */
  public static void draw(
      Markup page, String title, String name, double[][] values, double dx, List<String> axes) {
    double lengthX = values[0].length * dx;
    double lengthY = values.length * dx;
    Range range = new Range();
    for (double[] row : values) {
      range.include(row);
    }
    boolean signed = range.low() < 0 && range.high() > 0;
    if (signed) {
      range.include(-range.low(), -range.high());
    }
    Axis scale = Axis.covering(range, false, 0);
    Palette palette = signed ? Palette.SIGNED : Palette.SIZE;
    Frame frame =
        new Frame(
            page,
            new Axis(0, lengthX, false),
            new Axis(0, lengthY, false),
            SIDE * Math.clamp(lengthX / lengthY, THINNEST, 1),
            SIDE * Math.clamp(lengthY / lengthX, THINNEST, 1),
            Frame.roomForBar(scale));
    frame.open(title);
    String image = Base64.getEncoder().encodeToString(Png.encode(shades(values, scale), palette));
    page.open("image").set("width", frame.width()).set("height", frame.height());
    page.set("preserveAspectRatio", "none").set("href", "data:image/png;base64," + image);
    page.close("image");
    frame.drawAxes(axes.getFirst(), axes.getLast());
    frame.drawBar(scale, palette, name);
    page.close("svg").close("figure");
  }

  /** Images run from the top down, and y from the bottom up. */
  private static byte[][] shades(double[][] values, Axis scale) {
    byte[][] shades = new byte[values.length][values[0].length];
    for (int y = 0; y < values.length; y++) {
      for (int x = 0; x < values[y].length; x++) {
        shades[values.length - 1 - y][x] = (byte) Math.round(255 * scale.share(values[y][x]));
      }
    }
    return shades;
  }
}
