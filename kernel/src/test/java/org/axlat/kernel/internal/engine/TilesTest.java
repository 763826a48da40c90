package org.axlat.kernel.internal.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Layout;
import org.junit.jupiter.api.Test;

class TilesTest {
  /** pom.xml gives the tests a tiny cache. Without it, no small lattice would cross a tile. */
  @Test
  void theTestsOwnLatticesHaveSeveralTiles() {
    int rows = Tiles.rows(Layout.of(new Box(11, 13, 3, 1, 0), 1, 1, 0), 1);
    assertTrue(rows < 13, rows + " rows");
  }
}
