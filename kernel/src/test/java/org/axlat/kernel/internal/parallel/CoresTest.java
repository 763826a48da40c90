package org.axlat.kernel.internal.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoresTest {
  @Test
  void unboundRanksDivideTheNode() {
    assertEquals(List.of(2.0, 2.0, 2.0), shares(6, 0x3f, 0x3f, 0x3f));
    assertEquals(List.of(0.5, 0.5, 0.5, 0.5), shares(2, 3, 3, 3, 3));
  }

  @Test
  void ranksBoundToSocketsDivideTheirOwn() {
    assertEquals(List.of(2.0, 4.0, 2.0), shares(4, 0x0f, 0xf0, 0x0f));
  }

  @Test
  void aQuotaIsDividedToo() {
    assertEquals(List.of(2.0, 2.0), shares(4, 0xffff, 0xffff));
  }

  private static List<Double> shares(int usable, long... masks) {
    return ThreadRanks.collect(
        masks.length, node -> Cores.share(node, BigInteger.valueOf(masks[node.rank()]), usable));
  }
}
