package org.axlat.driver.console;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** A bar with rate and time left on a terminal; plain lines, ever fewer, in a log. */
public final class Progress implements AutoCloseable {
  enum Style {
    BAR,
    LINES,
    NONE
  }

  private static final double BAR_SECONDS = 0.25;
  private static final double FIRST_LINE_SECONDS = 2;
  private static final double LONGEST_LINE_SECONDS = 300;
  private static final int BAR_WIDTH = 12;
  private static final String CLEAR_LINE = "\r\033[K";

  /**
   * The terminal cuts a long bar off rather than wrapping it, which would leave old ones behind.
   */
  private static final String WRAP_OFF = "\033[?7l";

  private static final String WRAP_ON = "\033[?7h";

  private final PrintWriter err;
  private final Style style;
  private final String unit;
  private final long total;
  private final double sitesPerUnit;
  private final LongSupplier nanoTime;
  private double interval;
  private long shownAt;
  private long shownCount;
  private double unitsPerSecond;

  Progress(
      PrintWriter err,
      Style style,
      String unit,
      long done,
      long total,
      double sitesPerUnit,
      LongSupplier nanoTime) {
    this.err = err;
    this.style = style;
    this.unit = unit;
    this.total = total;
    this.sitesPerUnit = sitesPerUnit;
    this.nanoTime = nanoTime;
    interval = style == Style.BAR ? BAR_SECONDS : FIRST_LINE_SECONDS;
    shownAt = nanoTime.getAsLong();
    shownCount = done;
  }

  /** Takes the count so far. Cheap enough to call at every step. */
  public void update(long done) {
    long now = nanoTime.getAsLong();
    double seconds = (now - shownAt) * 1e-9;
    if (style == Style.NONE || seconds < interval || done <= shownCount || done >= total) {
      return;
    }
    // The rate forgets within a few seconds, so the slow first steps do not spoil the time left.
    double weight = unitsPerSecond == 0 ? 1 : Math.min(1, seconds / FIRST_LINE_SECONDS);
    unitsPerSecond += weight * ((done - shownCount) / seconds - unitsPerSecond);
    shownAt = now;
    shownCount = done;
    if (style == Style.BAR) {
      int filled = (int) ((double) BAR_WIDTH * done / total);
      String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
      err.print(CLEAR_LINE + WRAP_OFF + bar + status(done) + WRAP_ON);
    } else {
      err.println(status(done));
      interval = Math.min(1.5 * interval, LONGEST_LINE_SECONDS);
    }
    err.flush();
  }

  private String status(long done) {
    String count = (int) (100.0 * done / total) + "%  " + unit + " " + done + "/" + total;
    String rate = sitesPerUnit > 0 ? "  " + Words.rate(unitsPerSecond * sitesPerUnit) : "";
    return count + rate + "  " + Words.duration((total - done) / unitsPerSecond) + " left";
  }

  @Override
  public void close() {
    clear();
  }

  /** Takes the bar off the screen, until a later update. */
  public void clear() {
    if (style == Style.BAR) {
      err.print(CLEAR_LINE);
      err.flush();
    }
  }
}
