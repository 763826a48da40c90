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

  /** The JIT is at work for at least this long, so the rate is counted from then on. */
  private static final double WARM_UP_SECONDS = 1;

  /** And a small lattice calls each loop too rarely for the JIT before so many site-updates. */
  private static final double WARM_UP_UPDATES = 1e6;

  /** And it is still at work while it takes this share of a core. */
  private static final double BUSY_JIT = 0.2;

  /** Some jobs, such as the checks, bring it new work all along. */
  private static final double LONGEST_WARM_UP_SECONDS = 8;

  /** A rate this much above the last shows that the warm-up took longer. */
  private static final double JUMP = 1.5;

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
  private final long first;
  private final long total;
  private final double sitesPerUnit;
  private final LongSupplier nanoTime;
  private final LongSupplier jitMillis;
  private double interval;
  private long shownAt;
  private boolean isWarm;
  private long jitMillisThen;
  private final long beganAt;
  private long countedAt;
  private long counted;
  private double unitsPerSecond;

  Progress(
      PrintWriter err,
      Style style,
      String unit,
      long done,
      long total,
      double sitesPerUnit,
      LongSupplier nanoTime,
      LongSupplier jitMillis) {
    this.err = err;
    this.style = style;
    this.unit = unit;
    first = done;
    this.total = total;
    this.sitesPerUnit = sitesPerUnit;
    this.nanoTime = nanoTime;
    this.jitMillis = jitMillis;
    interval = style == Style.BAR ? BAR_SECONDS : FIRST_LINE_SECONDS;
    shownAt = nanoTime.getAsLong();
    beganAt = shownAt;
    counted = done;
  }

  /** Takes the count so far. Cheap enough to call at every step. */
  public void update(long done) {
    update(done, total);
  }

  /** The same, for work that is now expected to end before the total. */
  public void update(long done, long end) {
    long now = nanoTime.getAsLong();
    if (style == Style.NONE || done <= counted || done >= end) {
      return;
    }
    if (!isWarm) {
      isWarm =
          (now - beganAt) * 1e-9 >= WARM_UP_SECONDS
              && (sitesPerUnit == 0 || (double) (done - first) * sitesPerUnit >= WARM_UP_UPDATES);
      countFrom(now, done);
    } else if (unitsPerSecond == 0 && jitWasBusy(now)) {
      countFrom(now, done);
    }
    double seconds = (now - countedAt) * 1e-9;
    boolean hasRate = seconds >= BAR_SECONDS;
    if ((now - shownAt) * 1e-9 < interval || (style == Style.LINES && !hasRate)) {
      return;
    }
    if (hasRate) {
      // The rate forgets within a few seconds.
      double rate = (done - counted) / seconds;
      double weight = rate > JUMP * unitsPerSecond ? 1 : Math.min(1, seconds / FIRST_LINE_SECONDS);
      unitsPerSecond += weight * (rate - unitsPerSecond);
      countFrom(now, done);
    }
    shownAt = now;
    if (style == Style.BAR) {
      int filled = (int) ((double) BAR_WIDTH * done / end);
      String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
      err.print(CLEAR_LINE + WRAP_OFF + bar + status(done, end) + WRAP_ON);
    } else {
      err.println(status(done, end));
      interval = Math.min(1.5 * interval, LONGEST_LINE_SECONDS);
    }
    err.flush();
  }

  private boolean jitWasBusy(long now) {
    double seconds = (now - countedAt) * 1e-9;
    return seconds >= BAR_SECONDS
        && (now - beganAt) * 1e-9 < LONGEST_WARM_UP_SECONDS
        && (jitMillis.getAsLong() - jitMillisThen) * 1e-3 > BUSY_JIT * seconds;
  }

  private void countFrom(long now, long done) {
    countedAt = now;
    counted = done;
    jitMillisThen = isWarm ? jitMillis.getAsLong() : 0;
  }

  private String status(long done, long end) {
    String count =
        (int) (100.0 * done / end) + "%  " + unit + " " + done + (end == total ? "/" : "/~") + end;
    if (unitsPerSecond == 0) {
      return count;
    }
    String rate = sitesPerUnit > 0 ? "  " + Words.rate(unitsPerSecond * sitesPerUnit) : "";
    return count + rate + "  " + Words.duration((end - done) / unitsPerSecond) + " left";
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
