package org.axlat.driver;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.axlat.kernel.internal.parallel.Ranks;
import org.axlat.kernel.internal.parallel.mpi.World;

/** A program for mpirun that holds the binding to the contract of {@link Ranks}. */
final class BindingProbe {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final Ranks ranks;
  private final int next;
  private final int previous;

  private BindingProbe(Ranks ranks) {
    this.ranks = ranks;
    next = (ranks.rank() + 1) % ranks.size();
    previous = Math.floorMod(ranks.rank() - 1, ranks.size());
  }

  /** Its argument is the length of the long message. */
  public static void main(String[] args) throws Exception {
    World world = World.join(System.getenv());
    try {
      BindingProbe probe = new BindingProbe(world.lattice());
      probe.reducesSignedWords();
      probe.keepsManyMessagesInOrder();
      long before = loopbackBytes();
      probe.carriesALongMessage(Long.parseLong(args[0]));
      long overLoopback = loopbackBytes() - before;
      probe.allocatesNothingOnceWarm();
      probe.waitsWithoutBurningItsCore();
      survivesTheSegmentationFaultsOfCompiledCode();
      if (world.lattice().rank() == 0) {
        System.out.println(world.version() + " passed on " + world.lattice().size() + " ranks");
        System.out.println("loopback bytes: " + overLoopback);
      }
      world.close();
    } catch (RuntimeException | Error failure) {
      failure.printStackTrace();
      world.abort(1);
    }
  }

  private void reducesSignedWords() {
    long n = ranks.size();
    long[] sums = {ranks.rank(), -(1L << 60), 7};
    ranks.sum(sums, 2);
    assertArrayEquals(new long[] {n * (n - 1) / 2, -(n << 60), 7}, sums);
    long[] maxima = {ranks.rank() - 1, -ranks.rank() - 1, (long) ranks.rank() << 40};
    ranks.max(maxima, 3);
    assertArrayEquals(new long[] {n - 2, -1, (n - 1) << 40}, maxima);
  }

  private void keepsManyMessagesInOrder() {
    int count = 100;
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment in = arena.allocate(JAVA_LONG, count);
      for (long i = 0; i < count; i++) {
        ranks.send(next, arena.allocateFrom(JAVA_LONG, 1000L * ranks.rank() + i), Long.BYTES);
        ranks.receive(previous, in.asSlice(i * Long.BYTES), Long.BYTES);
      }
      ranks.await();
      for (long i = 0; i < count; i++) {
        assertEquals(1000L * previous + i, in.getAtIndex(JAVA_LONG, i));
      }
    }
  }

  private void carriesALongMessage(long bytes) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment buffer = arena.allocate(ranks.rank() < 2 ? bytes : 0, Long.BYTES);
      long words = buffer.byteSize() / Long.BYTES;
      ranks.max(new long[1], 1);
      if (ranks.rank() == 1) {
        for (long i = 0; i < words; i++) {
          buffer.setAtIndex(JAVA_LONG, i, ~i);
        }
        ranks.send(0, buffer, bytes);
      } else if (ranks.rank() == 0) {
        ranks.receive(1, buffer, bytes);
      }
      ranks.await();
      long wrong = 0;
      for (long i = 0; i < words; i++) {
        wrong += buffer.getAtIndex(JAVA_LONG, i) == ~i ? 0 : 1;
      }
      assertEquals(0, wrong);
    }
  }

  private void allocatesNothingOnceWarm() {
    MemorySegment out = Arena.global().allocate(64);
    MemorySegment in = Arena.global().allocate(64);
    long[] values = new long[3];
    long[] bytes = {1};
    for (int round = 0; round < 50 && (round < 2 || bytes[0] > 0); round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 100; i++) {
        ranks.receive(previous, in, 64);
        ranks.send(next, out, 64);
        ranks.progress();
        ranks.sum(values, 3);
        ranks.await();
        ranks.max(values, 3);
      }
      bytes[0] = THREADS.getCurrentThreadAllocatedBytes() - before;
      ranks.max(bytes, 1);
    }
    assertEquals(0, bytes[0]);
  }

  private void waitsWithoutBurningItsCore() throws InterruptedException {
    Duration wait = Duration.ofMillis(500);
    long before = THREADS.getCurrentThreadCpuTime();
    if (ranks.rank() == 0) {
      Thread.sleep(wait);
    }
    ranks.max(new long[1], 1);
    long used = THREADS.getCurrentThreadCpuTime() - before;
    assertTrue(used < wait.toNanos() / 4, used + " ns of processor time");
  }

  /** Compiled code leaves a null check to the processor, and catches the signal. */
  private static void survivesTheSegmentationFaultsOfCompiledCode() {
    int[] array = {1};
    int caught = 0;
    for (int i = 1; i <= 3_000_000; i++) {
      caught += lengthOrZero(i % 1_000_000 == 0 ? null : array) == 0 ? 1 : 0;
    }
    assertEquals(3, caught);
  }

  @SuppressWarnings("CatchNullPointerException")
  private static int lengthOrZero(int[] array) {
    try {
      return array.length;
    } catch (NullPointerException _) {
      return 0;
    }
  }

  private static long loopbackBytes() throws Exception {
    List<String> lines = Files.readAllLines(Path.of("/proc/net/dev"));
    String line = lines.stream().filter(l -> l.strip().startsWith("lo:")).findAny().orElseThrow();
    return Long.parseLong(line.replaceAll(".*:\\s*(\\d+).*", "$1"));
  }
}
