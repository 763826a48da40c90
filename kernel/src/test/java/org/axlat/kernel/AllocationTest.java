package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** C2 boxes vectors without a word when a method outgrows it, and the step then crawls. */
class AllocationTest {
  /** Only a failing test waits this long for the compiler. */
  private static final long PATIENCE_NANOS = 90_000_000_000L;

  @Test
  void aWarmStepAllocatesNothingOnAnyThread() throws Exception {
    assertEquals(
        Collections.nCopies(Samples.models().size(), 0).toString(),
        ChildJvm.output(ChildJvm.UNCHECKED, AllocationTest.class.getName()));
  }

  private static long bytesOnceWarm(Model model) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Simulation simulation = Samples.random(new Lattice(24, 8, 8, 1, 1), model, 2)) {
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
        bytes = -allocated(threads, team);
        simulation.advance(10);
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
    System.out.println(Samples.models().stream().map(AllocationTest::bytesOnceWarm).toList());
  }
}
