package org.axlat.kernel.internal.parallel;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** How the ranks of a node share its cores, whether or not their launcher has bound them. */
public final class Cores {
  private static final String MASK = "Cpus_allowed:";

  private Cores() {}

  /** Collective: returns the cores that are this rank's, which is under 1 on a crowded node. */
  public static double share(Ranks node) {
    int usable = Runtime.getRuntime().availableProcessors();
    return share(node, allowed(usable), usable);
  }

  /**
   * Each core counts in equal parts for the ranks that may run on it.
   *
   * @param allowed a bit for each core on which this rank may run
   * @param usable how many of them a container's quota leaves
   */
  static double share(Ranks node, BigInteger allowed, int usable) {
    long[] length = {allowed.bitLength()};
    node.max(length, 1);
    long[] users = new long[(int) length[0]];
    Arrays.setAll(users, core -> allowed.testBit(core) ? 1 : 0);
    node.sum(users, users.length);
    double share = 0;
    for (int core = 0; core < users.length; core++) {
      share += allowed.testBit(core) ? 1.0 / users[core] : 0;
    }
    share = usable < allowed.bitCount() ? Math.min(share, (double) usable / node.size()) : share;
    // Six sixths must make one.
    return Math.rint(share * 1e6) / 1e6;
  }

  private static BigInteger allowed(int usable) {
    try {
      for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
        if (line.startsWith(MASK)) {
          return new BigInteger(line.substring(MASK.length()).replaceAll("[\\s,]", ""), 16);
        }
      }
    } catch (IOException _) {
      // Only Linux says, and elsewhere launchers do not bind.
    }
    return BigInteger.ONE.shiftLeft(usable).subtract(BigInteger.ONE);
  }
}
