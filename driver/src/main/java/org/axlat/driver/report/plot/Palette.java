package org.axlat.driver.report.plot;

import java.util.HexFormat;

/** Colour scales, each ordered by lightness so that it survives colour blindness and print. */
public final class Palette {
  /** For a total among its parts. */
  public static final String INK = "#1c2430";

  /** From early to late, dark enough throughout for lines on white. */
  static final Palette TIME = new Palette(0xe8b23a, 0xe0683c, 0xb02f6e, 0x5c2a8c, 0x14204f);

  /** From negative through zero to positive. */
  static final Palette SIGNED = new Palette(0x123f7a, 0x5b9bd0, 0xf8f7f4, 0xe3825a, 0x8a1424);

  /** From small to large. */
  static final Palette SIZE = new Palette(0x101840, 0x23598c, 0x2a9d8f, 0xa6cf62, 0xfdf3b0);

  private static final String[] DISTINCT = {
    "#1f68b0", "#d9622b", "#1d9a78", "#b8478f", "#d6a419", "#56b0e0", "#7a5cc2", "#8a5a3c",
    "#8a93a0"
  };

  private final int[] stops;

  private Palette(int... stops) {
    this.stops = stops;
  }

  /** Returns the colour of the index-th of some unrelated lines. */
  public static String distinct(int index) {
    return DISTINCT[index % DISTINCT.length];
  }

  int rgb(double share) {
    double position = Math.clamp(share, 0, 1) * (stops.length - 1);
    int below = Math.min((int) position, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (stops[below] >> shift) & 0xff;
      int to = (stops[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (to - from) * (position - below)) << shift;
    }
    return rgb;
  }

  String css(double share) {
    return "#" + HexFormat.of().toHexDigits(rgb(share), 6);
  }
}
