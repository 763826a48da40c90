package org.axlat.driver.run;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.kernel.Simulation;

/** How much memory there is, and whether a run fits. */
public final class Memory {
  /** The JVM's heap, code and buffers. */
  private static final long JVM_BYTES = 150_000_000;

  /** Fields this small fit wherever the JVM does, and asking costs start-up time. */
  private static final long NEGLIGIBLE_BYTES = 64_000_000;

  private Memory() {}

  /** Returns the machine's memory, or the limit of the container or batch job if that is lower. */
  public static long total() {
    return ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
        .getTotalMemorySize();
  }

  /** Returns the part of {@link #total} that other programs leave free. */
  public static long available() {
    try {
      for (String line : Files.readAllLines(Path.of("/proc/meminfo"))) {
        if (line.startsWith("MemAvailable:")) {
          return Math.min(total(), 1024 * Long.parseLong(line.replaceAll("\\D", "")));
        }
      }
    } catch (IOException _) {
      // Only Linux says how much of its cache it would give up.
    }
    return total();
  }

  /** Refuses a run that will not fit. */
  public static void requireRoom(Config config, int threads) {
    boolean spectra = config.output().spectraEvery() > 0;
    require(config, threads, spectra ? Simulation.bytesNeededForSpectra(config.lattice()) : 0);
  }

  static void requireRoomForFields(Config config, int threads) {
    require(config, threads, 0);
  }

  private static void require(Config config, int threads, long spectra) {
    long fields = Simulation.bytesNeeded(config.lattice(), config.model(), threads);
    if (fields + spectra <= NEGLIGIBLE_BYTES) {
      return;
    }
    long need = fields + spectra + JVM_BYTES;
    long room = available();
    if (need > room) {
      throw new BadInputException(
          config.source()
              + ": lattice.size is "
              + ConfigWriter.settings(config).get("lattice.size")
              + ", which needs "
              + Words.bytes(need)
              + " of memory"
              + (spectra > 0 ? " (" + Words.bytes(spectra) + " of it for the spectra)" : "")
              + ", but "
              + Words.bytes(room)
              + " is available here; use a smaller lattice, or a machine or job with more memory");
    }
  }
}
