package org.axlat.driver;

import org.axlat.driver.console.BadInputException;
import picocli.CommandLine.Option;

/** The --threads option, as a picocli mixin. */
public final class Threads {
  private static final int MOST = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; the results do not depend on it. Default: one per processor.")
  private int count = Runtime.getRuntime().availableProcessors();

  /** Returns the number asked for, which must be in range. */
  public int count() {
    if (count < 1 || count > MOST) {
      throw new BadInputException("--threads is " + count + ", but must be from 1 to " + MOST);
    }
    return count;
  }
}
