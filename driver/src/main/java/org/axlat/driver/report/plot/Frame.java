package org.axlat.driver.report.plot;

import java.util.List;

/** The SVG element of one figure: its plot area, axes and colour bar. Lengths are in pixels. */
final class Frame {
  private static final int WIDTH = 520;
  private static final int TOP = 10;
  private static final int BELOW = 44;
  private static final int BAR_WIDTH = 10;
  private static final int BAR_BANDS = 32;
  private static final double CHARACTER_WIDTH = 7.7;

  private final Markup svg;
  private final Axis x;
  private final Axis y;
  private final double left;
  private final double width;
  private final double height;

  /** The plot area is as wide as the labels allow, up to widest. */
  Frame(Markup svg, Axis x, Axis y, double widest, double height, double rightMargin) {
    this.svg = svg;
    this.x = x;
    this.y = y;
    this.height = height;
    double margin = Math.max(62, 32 + labelWidth(y));
    width = Math.min(widest, WIDTH - margin - rightMargin);
    left = margin + (WIDTH - margin - rightMargin - width) / 2;
  }

  /** Returns the right margin that a colour bar needs. */
  static double roomForBar(Axis scale) {
    return 44 + labelWidth(scale);
  }

  double across(double value) {
    return x.share(value) * width;
  }

  double down(double value) {
    return (1 - y.share(value)) * height;
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  /** Opens the figure, and in it the plot area, which clips what is drawn until drawAxes. */
  void open(String title) {
    svg.open("figure").element("figcaption", title);
    svg.open("svg").set("viewBox", "0 0 " + WIDTH + " " + Math.round(TOP + height + BELOW));
    svg.set("role", "img").set("aria-label", title.replace("{", "").replace("}", ""));
    svg.open("svg").set("x", left).set("y", TOP).set("width", width).set("height", height);
  }

  void drawGrid() {
    for (Axis.Tick tick : x.ticks()) {
      if (!tick.label().isEmpty()) {
        line("grid", across(tick.value()), 0, 0, height);
      }
    }
    for (Axis.Tick tick : y.ticks()) {
      if (!tick.label().isEmpty()) {
        line("grid", 0, down(tick.value()), width, 0);
      }
    }
  }

  void drawAxes(String xLabel, String yLabel) {
    svg.close("svg");
    rectangle(left, TOP, width, height).set("class", "axis").close("rect");
    List<Axis.Tick> xTicks = x.ticks();
    double lastLabelEnd = Double.NEGATIVE_INFINITY;
    for (Axis.Tick tick : xTicks) {
      double at = left + across(tick.value());
      line("axis", at, TOP + height, 0, tick.label().isEmpty() ? 2 : 4);
      double half = labelWidth(tick.label()) / 2;
      if (half > 0 && at - half > lastLabelEnd && at + half < WIDTH) {
        label("middle", at, TOP + height + 19, tick.label());
        lastLabelEnd = at + half + CHARACTER_WIDTH;
      }
    }
    drawVerticalTicks(y, left, -1);
    label("middle name", left + width / 2, TOP + height + 38, xLabel);
    uprightLabel(left - Math.max(48, 18 + labelWidth(y)), yLabel);
  }

  void drawBar(Axis scale, Palette palette, String name) {
    double barLeft = left + width + 10;
    double band = height / BAR_BANDS;
    for (int i = 0; i < BAR_BANDS; i++) {
      // Each band runs to the bottom, so that no seams show.
      rectangle(barLeft, TOP + i * band, BAR_WIDTH, height - i * band)
          .set("fill", palette.css(1 - (i + 0.5) / BAR_BANDS))
          .close("rect");
    }
    drawVerticalTicks(scale, barLeft + BAR_WIDTH, 1);
    uprightLabel(barLeft + 30 + labelWidth(scale), name);
  }

  Markup rectangle(double fromX, double fromY, double wide, double high) {
    return svg.open("rect").set("x", fromX).set("y", fromY).set("width", wide).set("height", high);
  }

  private void drawVerticalTicks(Axis axis, double edge, int outward) {
    for (Axis.Tick tick : axis.ticks()) {
      double at = TOP + (1 - axis.share(tick.value())) * height;
      line("axis", edge, at, outward * (tick.label().isEmpty() ? 2 : 4), 0);
      label(outward < 0 ? "end" : "start", edge + 7 * outward, at + 4, tick.label());
    }
  }

  private void line(String cssClass, double fromX, double fromY, double byX, double byY) {
    svg.open("line", cssClass).set("x1", fromX).set("y1", fromY);
    svg.set("x2", fromX + byX).set("y2", fromY + byY).close("line");
  }

  private void label(String cssClass, double atX, double atY, String formula) {
    if (!formula.isEmpty()) {
      svg.open("text", cssClass).set("x", atX).set("y", atY).svgFormula(formula).close("text");
    }
  }

  private void uprightLabel(double atX, String formula) {
    svg.open("g").set("transform", "rotate(-90)");
    label("middle name", -TOP - height / 2, atX, formula);
    svg.close("g");
  }

  private static double labelWidth(Axis axis) {
    double widest = 0;
    for (Axis.Tick tick : axis.ticks()) {
      widest = Math.max(widest, labelWidth(tick.label()));
    }
    return widest;
  }

  private static double labelWidth(String formula) {
    // Of a power, "^{}" takes no room and the exponent little; the sign of a product is wide.
    double saved = !formula.endsWith("}") ? 0 : formula.contains("×") ? 2.7 : 3.5;
    return CHARACTER_WIDTH * (formula.length() - saved);
  }
}
