package org.axlat.driver.memory;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;

/** How much memory there is. */
public final class Memory {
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

  /** The same without the ulimits, which hold for each process by itself. */
  static long availableToNode() {
    return sharedBudget(SYSTEM, seenByJvm()).available();
  }

  record Budget(long total, long available) {
    Budget within(long limit, long used) {
      return new Budget(Math.min(total, limit), Math.clamp(limit - used, 0, available));
    }
  }

  static Budget budget(SystemFiles files, long machine) {
    Budget budget = sharedBudget(files, machine);
    budget = withinUlimit(budget, files, "Max address space", "VmSize:");
    return withinUlimit(budget, files, "Max data size", "VmData:");
  }

  private static Budget sharedBudget(SystemFiles files, long machine) {
    // Only Linux says how much of its cache it would give up.
    long free = KIB * files.number(Path.of("/proc/meminfo"), "MemAvailable:").orElse(machine / KIB);
    Budget budget = new Budget(machine, Math.min(machine, free));
    // A run's need includes this JVM, so only the job's other processes count against it.
    long own = KIB * files.number(STATUS, "RssAnon:").orElse(0);
    for (ControlGroups.Limit limit : new ControlGroups(files).limits()) {
      budget = budget.within(limit.bytes(), Math.max(0, limit.used() - own));
    }
    return budget;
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
}
