package org.axlat.kernel.internal.parallel;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThreadRanksTest {
  @Test
  void passesValuesRoundARingAndSumsThem() {
    assertEquals(List.of(302L, 300L, 301L), ThreadRanks.collect(3, ThreadRanksTest::ring));
  }

  private static long ring(Ranks ranks) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment in = arena.allocate(JAVA_LONG);
      ranks.send((ranks.rank() + 1) % 3, arena.allocateFrom(JAVA_LONG, ranks.rank()), 8);
      ranks.receive((ranks.rank() + 2) % 3, in, 8);
      ranks.await();
      long[] sum = {100};
      ranks.sum(sum, 1);
      return sum[0] + in.get(JAVA_LONG, 0);
    }
  }

  @Test
  void failsWhenOneRankSkipsACollectiveCall() {
    assertThrows(
        AssertionError.class,
        () ->
            ThreadRanks.run(
                2,
                ranks -> {
                  if (ranks.rank() == 0) {
                    ranks.max(new long[1], 1);
                  }
                }));
  }

  @Test
  void rethrowsTheFailureOfOneRank() {
    assertThrows(
        ArithmeticException.class,
        () -> ThreadRanks.run(2, ranks -> ranks.sum(new long[] {1 / ranks.rank()}, 1)));
  }
}
