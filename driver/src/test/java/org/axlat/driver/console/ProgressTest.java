package org.axlat.driver.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

class ProgressTest {
  /** Returns what is shown of a resumed run that takes ten steps of a million sites each second. */
  private static String shown(Progress.Style style, int steps) {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress(
            new PrintWriter(text), style, "step", 1000, 1000 + steps, 1e6, clock::get, () -> 0)) {
      for (int step = 1; step <= steps; step++) {
        clock.addAndGet(100_000_000);
        progress.update(1000 + step);
      }
    }
    return text.toString();
  }

  @Test
  void aLogGetsFewPlainLines() {
    String log = shown(Progress.Style.LINES, 36_000);
    assertEquals(
        "2%  step 1020/37000  10 M site-updates/s  59 min 58 s left",
        log.lines().findFirst().orElseThrow());
    assertTrue(log.lines().count() < 30 && log.chars().noneMatch(c -> c < ' ' && c != '\n'), log);
  }

  @Test
  void theFirstEstimateLeavesOutTheWarmUp() {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress(
            new PrintWriter(text), Progress.Style.LINES, "step", 0, 5000, 0, clock::get, () -> 0)) {
      for (int step = 1; step <= 52; step++) {
        clock.addAndGet(step <= 2 ? 750_000_000 : 10_000_000);
        progress.update(step, 1052);
      }
    }
    assertEquals("4%  step 52/~1052  10.0 s left", text.toString().strip());
  }

  /** Returns the first line of a run that takes 10 steps a second while the JIT works, then 100. */
  private static String firstLineWithJitBusyFor(long millis) {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    LongSupplier jit = () -> Math.min(millis, clock.get() / 1_000_000);
    try (Progress progress =
        new Progress(
            new PrintWriter(text), Progress.Style.LINES, "step", 0, 1000, 1e6, clock::get, jit)) {
      for (int step = 1; step <= 200; step++) {
        clock.addAndGet(jit.getAsLong() < millis ? 100_000_000 : 10_000_000);
        progress.update(step);
      }
    }
    return text.toString().lines().findFirst().orElseThrow();
  }

  @Test
  void theFirstEstimateWaitsForTheJitButNotForEver() {
    assertEquals(
        "6%  step 65/1000  100 M site-updates/s  9.4 s left", firstLineWithJitBusyFor(4000));
    assertEquals(
        "8%  step 82/1000  10 M site-updates/s  1 min 32 s left", firstLineWithJitBusyFor(60_000));
  }

  @Test
  void aTerminalGetsOneBarThatIsRedrawnAndRemoved() {
    String screen = shown(Progress.Style.BAR, 2000);
    assertTrue(
        screen.contains(
            "[######------] 50%  step 1501/3000  10 M site-updates/s  2 min 30 s left"));
    assertTrue(!screen.contains("\n") && screen.endsWith("\r\033[K"));
  }

  @Test
  void aSmallLatticeWarmsUpForManyStepsHoweverLongTheyTake() {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress(
            new PrintWriter(text),
            Progress.Style.LINES,
            "step",
            0,
            2000,
            1e4,
            clock::get,
            () -> 0)) {
      for (int step = 1; step <= 125; step++) {
        clock.addAndGet(step <= 20 ? 200_000_000 : 10_000_000);
        progress.update(step);
      }
    }
    assertEquals("6%  step 125/2000  1 M site-updates/s  18.8 s left", text.toString().strip());
  }
}
