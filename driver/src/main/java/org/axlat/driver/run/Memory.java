package org.axlat.driver.run;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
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

  private static final SystemFiles SYSTEM = new SystemFiles(Path.of("/"));
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final Path LIMITS = Path.of("/proc/self/limits");
  private static final long KIB = 1024;

  private Memory() {}

  /** Returns the machine's memory, or the lowest limit of a container, batch job or ulimit. */
  public static long total() {
    return budget(SYSTEM, seenByJvm()).total();
  }

  /** Returns the part of {@link #total} that is left for a run. */
  public static long available() {
    return budget(SYSTEM, seenByJvm()).available();
  }

  record Budget(long total, long available) {
    Budget within(long limit, long used) {
      return new Budget(Math.min(total, limit), Math.clamp(limit - used, 0, available));
    }
  }

  static Budget budget(SystemFiles files, long machine) {
    // Only Linux says how much of its cache it would give up.
    long free = KIB * files.number(Path.of("/proc/meminfo"), "MemAvailable:").orElse(machine / KIB);
    Budget budget = new Budget(machine, Math.min(machine, free));
    // A run's need includes this JVM, so only the job's other processes count against it.
    long own = KIB * files.number(STATUS, "RssAnon:").orElse(0);
    for (ControlGroups.Limit limit : new ControlGroups(files).limits()) {
      budget = budget.within(limit.bytes(), Math.max(0, limit.used() - own));
    }
    budget = withinUlimit(budget, files, "Max address space", "VmSize:");
    return withinUlimit(budget, files, "Max data size", "VmData:");
  }

  private static Budget withinUlimit(Budget budget, SystemFiles files, String limit, String used) {
    return budget.within(
        files.number(LIMITS, limit).orElse(Long.MAX_VALUE),
        KIB * files.number(STATUS, used).orElse(0));
  }

  private static long seenByJvm() {
    return ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
        .getTotalMemorySize();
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
              + " is available here; use a smaller lattice, or a machine, job or ulimit with more memory");
    }
  }
}
