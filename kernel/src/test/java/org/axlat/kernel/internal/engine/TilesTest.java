package org.axlat.kernel.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilesTest {
  /** pom.xml gives the tests a tiny cache. Without it, no small lattice would cross a tile. */
  @Test
  void theTestsOwnLatticesHaveSeveralTiles() {
    int rows = Tiles.rows(Layout.of(new Box(11, 13, 3, 1, 0), 1, 1, 0), 1);
    assertTrue(rows < 13, rows + " rows");
  }

  @ParameterizedTest
  @CsvSource({
    "2048K, 107520K, ff, 2048",
    "512K, 16384K, '0000000f,0000000f', 2048",
    "512K, 32768K, 3, 4096",
    "512K, 2048K, ff, 512",
    "512K, unknown, 3, 1024"
  })
  void aSmallSecondCacheGivesWayToAShareOfTheThird(
      String second, String third, String sharers, long kilobytes, @TempDir Path caches)
      throws IOException {
    Files.writeString(
        Files.createDirectory(caches.resolve("index2")).resolve("size"), second + "\n");
    Files.writeString(
        Files.createDirectory(caches.resolve("index3")).resolve("size"), third + "\n");
    Files.writeString(caches.resolve("index3/shared_cpu_map"), sharers + "\n");
    assertEquals(1024 * kilobytes, Tiles.cacheBytes(caches));
  }
}
