package org.axlat.kernel.internal.engine;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.axlat.kernel.internal.lattice.Layout;

/** How many rows a pass takes from a plane before it moves to the next. No result depends on it. */
final class Tiles {
  /** The bytes of cache that a tile may fill, for systems that do not describe their caches. */
  private static final String CACHE_PROPERTY = "axlat.cache";

  private static final Path LINUX_CACHES = Path.of("/sys/devices/system/cpu/cpu0/cache");

  /** A smaller second-level cache holds too few rows, and a tile is better off in the third. */
  private static final long USUAL_CACHE = 1 << 20;

  /** Larger tiles gain nothing, and a virtual machine does not see who else shares the cache. */
  private static final long LARGEST_SHARE = 4 << 20;

  /** With fewer rows, the prefetchers never get going. */
  private static final int FEWEST_ROWS = 12;

  private static final long CACHE_BYTES = Long.getLong(CACHE_PROPERTY, cacheBytes(LINUX_CACHES));

  private Tiles() {}

  /** Takes how many rows the pass comes back to for each row of a tile. */
  static int rows(Layout layout, int liveRows) {
    long rowBytes = (layout.vectors() + 2L) * Layout.VECTOR_BYTES;
    return Math.clamp(
        CACHE_BYTES * 3 / 4 / (Math.max(1, liveRows) * rowBytes), FEWEST_ROWS, 1 << 20);
  }

  /** Takes the folder in which Linux describes a processor's caches. */
  static long cacheBytes(Path caches) {
    try {
      long second = size(caches.resolve("index2"));
      if (second >= USUAL_CACHE) {
        return second;
      }
      Path third = caches.resolve("index3");
      String mask = Files.readString(third.resolve("shared_cpu_map")).strip().replace(",", "");
      int sharers = Math.max(1, new BigInteger(mask, 16).bitCount());
      return Math.clamp(size(third) / sharers, second, LARGEST_SHARE);
    } catch (IOException | NumberFormatException _) {
      return USUAL_CACHE;
    }
  }

  private static long size(Path cache) throws IOException {
    return 1024 * Long.parseLong(Files.readString(cache.resolve("size")).strip().replace("K", ""));
  }
}
