package org.axlat.driver.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard error, as a long job uses it. */
public final class Messages {
  private final PrintWriter err;
  private final boolean quiet;

  /** When quiet, only warnings are shown. */
  public Messages(PrintWriter err, boolean quiet) {
    this.err = err;
    this.quiet = quiet;
  }

  /** Shows a line, unless quiet. */
  public void note(String line) {
    if (!quiet) {
      tell(line);
    }
  }

  /** Shows a warning, even when quiet. */
  public void warn(String line) {
    tell("axlat: warning: " + line);
  }

  /**
   * Starts showing progress.
   *
   * @param unit what is counted, such as "step"
   * @param done the count so far
   * @param total the count at the end
   * @param sitesPerUnit the site-updates in one unit, or 0 to show no rate
   */
  public Progress progress(String unit, long done, long total, double sitesPerUnit) {
    Progress.Style style =
        quiet ? Progress.Style.NONE : isTerminal() ? Progress.Style.BAR : Progress.Style.LINES;
    return new Progress(
        err, style, unit, done, total, sitesPerUnit, System::nanoTime, Messages::jitMillis);
  }

  private static long jitMillis() {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    return jit != null && jit.isCompilationTimeMonitoringSupported()
        ? jit.getTotalCompilationTime()
        : 0;
  }

  private void tell(String line) {
    err.println(line);
    err.flush();
  }

  /** System.console() speaks of standard input and output, so it is only the second choice. */
  private static boolean isTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException _) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Since JDK 25 it is null again without a terminal.
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
