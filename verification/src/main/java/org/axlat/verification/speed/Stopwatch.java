package org.axlat.verification.speed;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Theory;

/** Times the step, for the benchmarks. */
public final class Stopwatch {
  private static final double SETTLED_SECONDS = 0.3;

  /** A JVM that cannot compile vectors allocates for ever, and is then timed as it is. */
  private static final double LONGEST_WARM_UP_SECONDS = 20;

  /** The JVM makes a few strings on the calling thread whenever it compiles a method. */
  private static final long STRAY_BYTES = 1000;

  private Stopwatch() {}

  /**
   * Repeats the work until the JIT has compiled it. Vectors live on the heap until then, so the
   * sign is that the work has stopped allocating.
   */
  public static void warmUp(Runnable work) {
    warmUp(work, Cluster.alone());
  }

  /** Collective: the same, until all ranks are warm. */
  public static void warmUp(Runnable work, Cluster cluster) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long start = System.nanoTime();
    long lastAllocation = start;
    while (onAny(
        cluster,
        secondsSince(lastAllocation) < SETTLED_SECONDS
            && secondsSince(start) < LONGEST_WARM_UP_SECONDS)) {
      long allocated = threads.getCurrentThreadAllocatedBytes();
      work.run();
      if (threads.getCurrentThreadAllocatedBytes() - allocated > STRAY_BYTES) {
        lastAllocation = System.nanoTime();
      }
    }
  }

  /** Steps for at least that many seconds, and returns the site-updates per second. */
  public static double rate(Simulation simulation, double seconds) {
    return rate(simulation, seconds, Cluster.alone());
  }

  /** Collective: the same, by this rank's clock. */
  public static double rate(Simulation simulation, double seconds, Cluster cluster) {
    long start = System.nanoTime();
    long steps = 0;
    double elapsed;
    int stride = stride(simulation);
    do {
      simulation.advance(stride);
      steps += stride;
      elapsed = secondsSince(start);
    } while (onAny(cluster, elapsed < seconds));
    if (!simulation.observe().isFinite()) {
      throw new IllegalStateException("the fields turned non-finite, so their timing is void");
    }
    return (double) steps * (double) simulation.lattice().sites() / elapsed;
  }

  private static boolean onAny(Cluster cluster, boolean holds) {
    return cluster.max(holds ? 1 : 0) > 0;
  }

  /** Returns the steps to take at a time: several where they share passes over memory. */
  public static int stride(Simulation simulation) {
    Theory theory = simulation.theory();
    boolean driftWaits =
        theory.find(Friedmann.class).isPresent() && theory.find(AxionField.class).isEmpty();
    return theory.ingredients().isEmpty() || driftWaits ? 8 : 1;
  }

  /** Returns the seconds since a reading of {@link System#nanoTime}. */
  public static double secondsSince(long nanoTime) {
    return 1e-9 * (double) (System.nanoTime() - nanoTime);
  }
}
