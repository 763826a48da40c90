package org.axlat.kernel.internal.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.axlat.kernel.internal.lattice.Layout;

/** How many rows a pass takes from a plane before it moves to the next. No result depends on it. */
final class Tiles {
  /** The bytes in the second-level cache of a core, for systems that do not have the file. */
  private static final String CACHE_PROPERTY = "axlat.cache";

  private static final Path LINUX_CACHE = Path.of("/sys/devices/system/cpu/cpu0/cache/index2/size");
  private static final long USUAL_CACHE = 1 << 20;

  /** With fewer rows, the prefetchers never get going. */
  private static final int FEWEST_ROWS = 12;

  private static final long CACHE_BYTES = cacheBytes();

  private Tiles() {}

  /** Takes how many rows the pass comes back to for each row of a tile. */
  static int rows(Layout layout, int liveRows) {
    long rowBytes = (layout.vectors() + 2L) * Layout.VECTOR_BYTES;
    return Math.clamp(
        CACHE_BYTES * 3 / 4 / (Math.max(1, liveRows) * rowBytes), FEWEST_ROWS, 1 << 20);
  }

  private static long cacheBytes() {
    long given = Long.getLong(CACHE_PROPERTY, 0);
    if (given > 0) {
      return given;
    }
    try {
      return 1024 * Long.parseLong(Files.readString(LINUX_CACHE).strip().replace("K", ""));
    } catch (IOException | NumberFormatException _) {
      return USUAL_CACHE;
    }
  }
}
