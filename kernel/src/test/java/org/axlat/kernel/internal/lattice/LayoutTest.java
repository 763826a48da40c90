package org.axlat.kernel.internal.lattice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  @Test
  void manyThreadsGetEqualColumnsRatherThanThinSlabs() {
    Cut blocks = Layout.of(new Box(128, 128, 128, 1, 0), 64, 1, 0).blocks();
    assertEquals(List.of(16, 16, 64), List.of(blocks.tallest(), blocks.deepest(), blocks.parts()));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 5", "1, 1000", "4, 3", "6, 2", "35, 1"})
  void eachRowBelongsToOneBlockOfOneRank(int ranks, int threads) {
    int[] owners = new int[7 * 5];
    for (int rank = 0; rank < ranks; rank++) {
      Layout layout = Layout.of(new Box(3, 7, 5, 1, 0), threads, ranks, rank);
      for (int row = 0; row < owners.length; row++) {
        for (int block = 0; block < layout.blocks().parts(); block++) {
          if (layout.blocks().part(block).holds(row % 7, row / 7)) {
            owners[row]++;
            assertEquals(rank, layout.ranks().ownerOf(row % 7, row / 7));
            assertEquals(block, layout.blocks().ownerOf(row % 7, row / 7));
          }
        }
      }
    }
    assertEquals(Collections.nCopies(35, 1), Arrays.stream(owners).boxed().toList());
  }

  @Test
  void refusesRanksThatCannotEachGetARectangleOfRows() {
    var refusal =
        assertThrows(
            IllegalArgumentException.class, () -> Layout.of(new Box(64, 7, 5, 1, 0), 1, 11, 0));
    assertTrue(refusal.getMessage().startsWith("11 ranks cannot share 7 x 5 rows"));
  }

  @Test
  void aFoldedRowHasItsNeighboursInTheNextVectorAndUnfoldsAgain() {
    for (int length = 1; length <= 34; length++) {
      Layout layout = Layout.of(new Box(length, 1, 1, 1, 0), 1, 1, 0);
      double[] sites = IntStream.range(0, length).asDoubleStream().toArray();
      double[] folded = new double[layout.vectors() * Layout.LANES];
      layout.fold(sites, folded);
      for (int i = 0; i + Layout.LANES < folded.length; i++) {
        assertEquals((folded[i] + 1) % length, folded[i + Layout.LANES]);
      }
      double[] again = new double[length];
      layout.unfold(folded, again);
      assertArrayEquals(sites, again);
    }
  }

  @Test
  void rowsRunAlongTheFirstAxisThatHasMoreThanOneSite() {
    Layout layout = Layout.of(new Box(1, 40, 6, 1, 0), 2, 1, 0);
    assertEquals(List.of(40, 6, 1), List.of(layout.length(), layout.height(), layout.depth()));
  }
}
