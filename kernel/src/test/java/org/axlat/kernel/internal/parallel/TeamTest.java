package org.axlat.kernel.internal.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TeamTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aMembersFailureReachesTheCallerAndHangsNobody(int failing) {
    OutOfMemoryError failure = new OutOfMemoryError("member " + failing);
    int[] runs = new int[3];
    try (Team team = new Team(3)) {
      assertSame(
          failure,
          assertThrows(
              OutOfMemoryError.class,
              () ->
                  team.run(
                      member -> {
                        runs[member]++;
                        if (member == failing) {
                          throw failure;
                        }
                      })));
      team.run(member -> runs[member]++);
    }
    assertArrayEquals(new int[] {2, 2, 2}, runs);
  }

  @Test
  void noRoundIsLostOrDoubled() {
    int[] runs = new int[2];
    try (Team team = new Team(2)) {
      for (int round = 0; round < 2000; round++) {
        team.run(member -> runs[member]++);
        // Some pauses outlast the spinning, so that the worker parks.
        LockSupport.parkNanos(round % 100 == 0 ? 1_000_000 : 0);
      }
    }
    assertArrayEquals(new int[] {2000, 2000}, runs);
  }

  @Test
  void anInterruptIsKeptForTheCaller() {
    try (Team team = new Team(2)) {
      Thread.currentThread().interrupt();
      team.run(member -> LockSupport.parkNanos(member * 20_000_000L));
      assertTrue(Thread.interrupted());
    }
  }
}
