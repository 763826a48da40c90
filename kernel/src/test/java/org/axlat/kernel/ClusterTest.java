package org.axlat.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.axlat.kernel.internal.parallel.ThreadRanks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "μ", "8 bytes!", "more than two words of φ and π"})
  void broadcastsTheBytesOfOneRank(String text) {
    List<String> heard =
        ThreadRanks.collect(
            3,
            ranks -> {
              String own = ranks.rank() == 1 ? text : "something else, and somewhat longer than it";
              return new String(new Cluster(ranks).broadcast(1, own.getBytes(UTF_8)), UTF_8);
            });
    assertEquals(List.of(text, text, text), heard);
  }

  @Test
  void aloneItAgreesWithItself() {
    Cluster alone = Cluster.alone();
    assertEquals(List.of(1, 0, 1), List.of(alone.size(), alone.rank(), alone.ranksOnNode()));
    assertEquals(List.of(-3L, 5L), List.of(alone.max(-3), alone.sumOnNode(5)));
    assertEquals(Runtime.getRuntime().availableProcessors(), alone.processors());
  }
}
