package org.axlat.driver;

import org.axlat.driver.cluster.Crew;
import org.axlat.driver.console.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The --threads option, as a picocli mixin. */
public final class Threads {
  private static final int MOST = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Threads to use, on each rank; the results do not depend on it. Default: one per processor.")
  private @Nullable Integer asked;

  /** Returns the number asked for, which must be in range. */
  public int count() {
    return count(Crew.alone());
  }

  /** The same for each rank. Those that share a node share its processors. */
  int count(Crew crew) {
    int count = asked == null ? Math.min(crew.processors(), MOST) : asked;
    if (count < 1 || count > MOST) {
      throw new BadInputException("--threads is " + count + ", but must be from 1 to " + MOST);
    }
    return count;
  }
}
