package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * C2 boxes vectors without a word when a method outgrows it, and the step then crawls. The child
 * has the launcher's flags, so its bits are those of compiled loops without bounds checks.
 */
class AllocationTest {
  /** Only a failing test waits this long for the compiler. */
  private static final long PATIENCE_NANOS = 90_000_000_000L;

  private static final Lattice BOX = new Lattice(24, 10, 4, 1, 1);
  private static final int STEPS = 4;

  @Test
  void aWarmStepAllocatesNothingOnAnyThreadAndHasTheBitsOfAColdOne() throws Exception {
    assertWarm(List.of(Setup.values()));
  }

  static void assertWarm(List<Setup> setups) throws Exception {
    List<String> arguments = new ArrayList<>(ChildJvm.LAUNCHER_FLAGS);
    arguments.add(AllocationTest.class.getName());
    List<String> expected = new ArrayList<>();
    for (Setup setup : setups) {
      arguments.add(setup.name());
      expected.add(line(setup, 0));
    }
    assertEquals(expected, ChildJvm.output(arguments.toArray(String[]::new)).lines().toList());
  }

  private static String line(Setup setup, long bytes) {
    try (Simulation simulation = setup.random(BOX, 2)) {
      simulation.advance(STEPS);
      return setup + " allocates " + bytes + " and gives " + Bits.of(simulation).fields();
    }
  }

  private static long bytesOnceWarm(Setup setup) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Simulation simulation = setup.random(BOX, 2)) {
      long[] team =
          Stream.concat(
                  Stream.of(Thread.currentThread()),
                  Thread.getAllStackTraces().keySet().stream()
                      .filter(thread -> thread.getName().startsWith("axlat-")))
              .mapToLong(Thread::threadId)
              .toArray();
      long bytes;
      long start = System.nanoTime();
      do {
        if (simulation.step() > 20 * STEPS) {
          // Before a growing mass or mode can end the run.
          Samples.scramble(simulation, 7).advance(1);
        }
        bytes = -allocated(threads, team);
        simulation.advance(STEPS);
        bytes += allocated(threads, team) - costOfAsking(threads, team);
      } while (bytes != 0 && System.nanoTime() - start < PATIENCE_NANOS);
      return bytes;
    }
  }

  private static long costOfAsking(ThreadMXBean threads, long[] team) {
    return -allocated(threads, team) + allocated(threads, team);
  }

  private static long allocated(ThreadMXBean threads, long[] team) {
    long sum = 0;
    for (long bytes : threads.getThreadAllocatedBytes(team)) {
      sum += Math.max(bytes, 0);
    }
    return sum;
  }

  public static void main(String[] args) {
    for (String name : args) {
      Setup setup = Setup.valueOf(name);
      System.out.println(line(setup, bytesOnceWarm(setup)));
    }
  }
}
