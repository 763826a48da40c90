package org.axlat.kernel.internal.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.axlat.kernel.internal.parallel.Ranks;
import org.axlat.kernel.internal.parallel.ThreadRanks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each site holds its own number, so a wrong ghost says where it came from. */
class GhostsTest {
  private static final Slot SHALLOW = new Slot("shallow");
  private static final Slot DEEP = new Slot("deep");
  private static final Map<Slot, Halo> HALOS =
      Map.of(SHALLOW, new Halo(1, 1, 1), DEEP, new Halo(2, 3, 2));

  /** Some have ghosts that are deeper than a row, a block, a rank or the whole lattice. */
  @ParameterizedTest
  @CsvSource({
    "16, 6, 5, 1, 1",
    "19, 7, 5, 4, 1",
    "3, 2, 2, 4, 1",
    "9, 6, 6, 1, 2",
    "25, 7, 5, 2, 6",
    "5, 4, 3, 1, 12"
  })
  void everyGhostRepeatsItsSiteAfterEachChange(int nx, int ny, int nz, int threads, int rankCount) {
    Box box = new Box(nx, ny, nz, 1, 0);
    ThreadRanks.run(
        rankCount,
        ranks -> {
          try (Grid grid = grid(box, threads, ranks)) {
            for (int offset : new int[] {0, 10_000}) {
              number(grid, SHALLOW, offset);
              number(grid, DEEP, offset + 5000);
              Sheet[] sheets = grid.sheets(List.of(SHALLOW, DEEP));
              grid.ghosts().wrap(sheets);
              grid.ghosts().refresh(sheets);
              assertNumbered(grid, SHALLOW, offset);
              assertNumbered(grid, DEEP, offset + 5000);
            }
          }
        });
  }

  private static Grid grid(Box box, int threads, Ranks ranks) {
    return new Grid(Layout.of(box, threads, ranks.size(), ranks.rank()), ranks, HALOS);
  }

  private static void number(Grid grid, Slot slot, int offset) {
    int sites = (int) grid.box().sites();
    WholeLattice.write(
        grid, slot, IntStream.range(offset, offset + sites).asDoubleStream().toArray());
  }

  private static void assertNumbered(Grid grid, Slot slot, int offset) {
    Layout layout = grid.layout();
    Sheet sheet = grid.sheet(slot);
    Halo halo = sheet.halo();
    for (int block = 0; block < layout.blocks().parts(); block++) {
      Patch patch = layout.blocks().part(block);
      for (int z = -halo.z(); z < patch.depth() + halo.z(); z++) {
        for (int y = -halo.y(); y < patch.height() + halo.y(); y++) {
          int row =
              Math.floorMod(patch.firstY() + y, layout.height())
                  + layout.height() * Math.floorMod(patch.firstZ() + z, layout.depth());
          for (int vector = -halo.x(); vector < layout.vectors() + halo.x(); vector++) {
            long start = sheet.row(block, y, z) + (long) vector * Layout.VECTOR_BYTES;
            for (int lane = 0; lane < Layout.LANES; lane++) {
              assertEquals(
                  offset + row * layout.length() + layout.siteAt(vector, lane),
                  sheet.memory(block).get(ValueLayout.JAVA_DOUBLE, start + 8L * lane));
            }
          }
        }
      }
    }
  }
}
