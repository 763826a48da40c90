package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * C2 boxes vectors without a word when a method outgrows it, and the step then crawls. The child
 * has the launcher's flags, so its bits are those of compiled loops without bounds checks.
 */
class AllocationTest {
  /** Of processor time, so a busy machine does not matter. Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final Lattice BOX = new Lattice(24, 10, 4, 1, 1);
  private static final int STEPS = 4;

  /**
   * {@link AllocationIT} takes the others, whose loops would keep the JIT busy for as long again.
   */
  static final Set<Setup> QUICK =
      EnumSet.of(
          Setup.MAXWELL,
          Setup.HIGGS_MU,
          Setup.IMPLICIT_AXION,
          Setup.EXPLICIT_AXION,
          Setup.FRIEDMANN_AXION_WAVES);

  @Test
  void aWarmStepAllocatesNothingOnAnyThreadAndHasTheBitsOfAColdOne() throws Exception {
    assertWarm(ChildJvm.LAUNCHER_FLAGS, QUICK);
  }

  static void assertWarm(List<String> flags, Set<Setup> setups) throws Exception {
    List<String> arguments = new ArrayList<>(flags);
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
      Duration end = processorTime().plus(PATIENCE);
      do {
        if (simulation.step() > 20 * STEPS) {
          // Before a growing mass or mode can end the run.
          Samples.scramble(simulation, 7).advance(1);
        }
        bytes = -allocated(threads, team);
        simulation.advance(STEPS);
        bytes += allocated(threads, team) - costOfAsking(threads, team);
      } while (bytes != 0 && processorTime().compareTo(end) < 0);
      return bytes;
    }
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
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
