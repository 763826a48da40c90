package org.axlat.kernel.internal.lattice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.LongStream;
import org.axlat.kernel.internal.parallel.ThreadRanks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each site's value is its own number, so one that goes astray says where it came from. */
class CourierTest {
  @ParameterizedTest
  @CsvSource({
    "5, 7, 9, 4, 0, 315",
    "5, 7, 9, 6, 13, 211",
    "5, 7, 9, 3, 312, 1",
    "5, 7, 9, 2, 100, 0",
    "1, 6, 5, 5, 2, 27",
    "70001, 3, 1, 3, 60000, 150000",
    "61, 59, 47, 4, 1000, 160000",
  })
  void carriesAnyRangeBothWays(int nx, int ny, int nz, int size, long first, int count) {
    double[] all = LongStream.range(first, first + count).asDoubleStream().toArray();
    ThreadRanks.run(
        size,
        ranks -> {
          Layout layout = Layout.of(new Box(nx, ny, nz, 1, 0), 1, size, ranks.rank());
          double[] own =
              LongStream.range(first, first + count)
                  .mapToDouble(site -> owns(layout, site) ? (double) site : 0)
                  .toArray();
          Courier courier = new Courier(layout, ranks);

          double[] gathered = own.clone();
          courier.gather(first, gathered, count);
          assertArrayEquals(ranks.rank() == 0 ? all : own, gathered);

          double[] scattered = ranks.rank() == 0 ? all.clone() : new double[count];
          courier.scatter(first, scattered, count);
          assertArrayEquals(ranks.rank() == 0 ? all : own, scattered);
        });
  }

  private static boolean owns(Layout layout, long site) {
    long row = site / layout.length();
    return layout
        .blocks()
        .whole()
        .holds((int) (row % layout.height()), (int) (row / layout.height()));
  }
}
