package org.axlat.driver.report.plot;

import java.util.ArrayList;
import java.util.List;

/** Lines over labelled axes. Titles, labels and names are formulas for {@link Markup}. */
public final class Chart {
  /** How a curve is drawn. */
  public enum Stroke {
    SOLID("solid"),
    /** One of many. */
    FAINT("faint"),
    /** A fit or a guide, which does not stretch the axes. */
    DASHED("dashed"),
    /** The closed outline of an error band. */
    BAND("band");

    private final String cssClass;

    Stroke(String cssClass) {
      this.cssClass = cssClass;
    }
  }

  private static final int HEIGHT = 250;
  private static final double FAR_OUTSIDE = 1e4;

  private static final class Curve {
    final String name;
    final String colour;
    final Stroke stroke;
    final double[] x;
    final double[] y;

    Curve(String name, String colour, Stroke stroke, double[] x, double[] y) {
      int[] rows = Thinning.rowsToDraw(y);
      this.name = name;
      this.colour = colour;
      this.stroke = stroke;
      this.x = new double[rows.length];
      this.y = new double[rows.length];
      for (int i = 0; i < rows.length; i++) {
        this.x[i] = x[rows[i]];
        this.y[i] = y[rows[i]];
      }
    }
  }

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Curve> curves = new ArrayList<>();
  private final Range xRange = new Range();
  private Range yRange = new Range();
  private boolean logarithmicX;
  private boolean logarithmicY;
  private double windowFrom = Double.NaN;
  private double windowTo = Double.NaN;
  private double firstTime;
  private double lastTime;

  public Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  public Chart logarithmicX() {
    logarithmicX = true;
    return this;
  }

  public Chart logarithmicY() {
    logarithmicY = true;
    return this;
  }

  /** Makes both charts cover the values of both; call it before adding curves. */
  public Chart sharingYWith(Chart other) {
    yRange = other.yRange;
    return this;
  }

  /** Adds a curve, to the legend too unless its name is empty. */
  public Chart add(String name, String colour, Stroke stroke, double[] x, double[] y) {
    Curve curve = new Curve(name, colour, stroke, x, y);
    curves.add(curve);
    if (stroke != Stroke.DASHED) {
      xRange.include(curve.x);
    }
    if (stroke != Stroke.DASHED && !(stroke == Stroke.BAND && logarithmicY)) {
      yRange.include(curve.y);
    }
    return this;
  }

  /** Adds the band y ± error. */
  public Chart addBand(String name, String colour, double[] x, double[] y, double[] error) {
    double[] outlineX = new double[2 * x.length];
    double[] outlineY = new double[2 * x.length];
    for (int i = 0; i < x.length; i++) {
      int back = outlineX.length - 1 - i;
      outlineX[i] = x[i];
      outlineX[back] = x[i];
      outlineY[i] = y[i] + error[i];
      outlineY[back] = logarithmicY ? Math.max(y[i] - error[i], 1e-200) : y[i] - error[i];
    }
    return add(name, colour, Stroke.BAND, outlineX, outlineY);
  }

  /** Adds a colour bar for the curves of {@link #addAtTime}. */
  public Chart colouredByTime(double first, double last) {
    firstTime = first;
    lastTime = last;
    return this;
  }

  public Chart addAtTime(double time, double[] x, double[] y) {
    double share = lastTime > firstTime ? (time - firstTime) / (lastTime - firstTime) : 1;
    String name = lastTime > firstTime ? "" : "time " + Numbers.rounded(time, 6);
    return add(name, Palette.TIME.css(share), Stroke.SOLID, x, y);
  }

  /** Ends a logarithmic y axis at a floor, if curves added so far dip below it. */
  public Chart noLowerThan(double floor) {
    yRange.cutAt(floor);
    return this;
  }

  public Chart shadeFitWindow(double from, double to) {
    windowFrom = from;
    windowTo = to;
    return this;
  }

  public void drawOn(Markup page) {
    Axis x = Axis.covering(xRange, logarithmicX, 0);
    Axis y = Axis.covering(yRange, logarithmicY, 0.05);
    Axis time = new Axis(firstTime, lastTime, false);
    boolean timed = lastTime > firstTime;
    Frame frame =
        new Frame(page, x, y, Double.MAX_VALUE, HEIGHT, timed ? Frame.roomForBar(time) : 20);
    frame.open(title);
    if (windowFrom < windowTo) {
      double from = frame.across(windowFrom);
      frame.rectangle(from, 0, frame.across(windowTo) - from, HEIGHT);
      page.set("class", "window").close("rect");
    }
    frame.drawGrid();
    for (Curve curve : curves) {
      page.open("path", curve.stroke.cssClass).set("color", curve.colour);
      page.set("d", path(curve, frame)).close("path");
    }
    frame.drawAxes(xLabel, yLabel);
    if (timed) {
      frame.drawBar(time, Palette.TIME, "time");
    }
    page.close("svg");
    drawLegend(page);
    page.close("figure");
  }

  /** A value that the axes cannot show leaves a gap, and a point between gaps is a dot. */
  private static String path(Curve curve, Frame frame) {
    StringBuilder path = new StringBuilder();
    boolean drawing = false;
    for (int i = 0; i < curve.x.length; i++) {
      double across = Math.clamp(frame.across(curve.x[i]), -FAR_OUTSIDE, FAR_OUTSIDE);
      double down = Math.clamp(frame.down(curve.y[i]), -FAR_OUTSIDE, FAR_OUTSIDE);
      if (Double.isNaN(across + down)) {
        drawing &= curve.stroke == Stroke.BAND;
        continue;
      }
      Markup.appendPixels(path.append(drawing ? 'L' : 'M'), across).append(' ');
      Markup.appendPixels(path, down).append(drawing ? "" : "h0");
      drawing = true;
    }
    return path.toString();
  }

  private void drawLegend(Markup page) {
    page.open("div", "legend");
    for (Curve curve : curves) {
      if (!curve.name.isEmpty()) {
        page.open("span").open("i", curve.stroke.cssClass).set("style", "color:" + curve.colour);
        page.close("i").formula(curve.name).close("span");
      }
    }
    if (windowFrom < windowTo) {
      page.open("span").open("i", "window").close("i").text("fit window").close("span");
    }
    page.close("div");
  }
}
