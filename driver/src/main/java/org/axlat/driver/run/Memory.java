package org.axlat.driver.run;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.config.Output;
import org.axlat.driver.config.Probe;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Theory;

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

  /** Memory that is borrowed for a while, beside the fields. */
  private record Loan(long bytes, String purpose) {
    static final Loan NONE = new Loan(0, "");
  }

  /** Returns the bytes that a run needs at its peak, without the JVM's own. */
  public static long bytesNeeded(Config config, int threads) {
    return Simulation.bytesNeeded(config.lattice(), config.theory(), threads)
        + largestLoan(config).bytes();
  }

  /** Refuses a run that will not fit. */
  public static void requireRoom(Config config, int threads) {
    require(config, threads, largestLoan(config));
  }

  static void requireRoomForFields(Config config, int threads) {
    require(config, threads, Loan.NONE);
  }

  static void requireRoomToInterpolate(Config config, Lattice coarse, int threads) {
    long bytes = Simulation.bytesNeeded(coarse, config.theory(), threads);
    require(config, threads, new Loan(bytes, "the starting file's lattice"));
  }

  private static Loan largestLoan(Config config) {
    Lattice lattice = config.lattice();
    Theory theory = config.theory();
    Output output = config.output();
    List<Loan> loans = new ArrayList<>(List.of(Loan.NONE));
    // An expanding run looks at its spectra, whether it saves them or not.
    if (output.spectraEvery() > 0 || Expansion.isIn(theory)) {
      loans.add(new Loan(Simulation.bytesNeededForSpectra(lattice, theory), "the spectra"));
    }
    Stream.concat(
            output.snapshotEvery() > 0 ? output.snapshotFields().stream() : Stream.empty(),
            output.probes().stream().map(Probe::field))
        .distinct()
        .map(
            name ->
                new Loan(
                    Simulation.bytesNeededToRead(
                        lattice, theory, config.stepping(), name, Cluster.alone()),
                    name))
        .forEach(loans::add);
    return Collections.max(loans, Comparator.comparingLong(Loan::bytes));
  }

  private static void require(Config config, int threads, Loan loan) {
    long fields = Simulation.bytesNeeded(config.lattice(), config.theory(), threads);
    if (fields + loan.bytes() <= NEGLIGIBLE_BYTES) {
      return;
    }
    long need = fields + loan.bytes() + JVM_BYTES;
    long room = available();
    if (need > room) {
      throw new BadInputException(
          config.source()
              + ": lattice.size is "
              + ConfigWriter.settings(config).get("lattice.size")
              + ", which needs "
              + Words.bytes(need)
              + " of memory"
              + (loan.bytes() > 0
                  ? " (" + Words.bytes(loan.bytes()) + " of it for " + loan.purpose() + ")"
                  : "")
              + ", but "
              + Words.bytes(room)
              + " is available here; use a smaller lattice, or a machine, job or ulimit with more memory");
    }
  }
}
