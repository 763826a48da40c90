package org.axlat.driver.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.cluster.Task;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.config.Output;
import org.axlat.driver.config.Probe;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;

/**
 * The memory that a run needs, and whether it fits on every node.
 *
 * @param threads on each rank
 * @param reads the fields that it reads out
 * @param coarse a lattice from which it is interpolated
 */
public record Demand(
    Lattice lattice,
    Theory theory,
    Stepping stepping,
    int threads,
    boolean spectra,
    List<String> reads,
    Optional<Lattice> coarse)
    implements Task<Optional<String>> {
  /** The JVM's heap, code and buffers. */
  private static final long JVM_BYTES = 150_000_000;

  /** Fields this small fit wherever the JVM does, and asking costs start-up time. */
  private static final long NEGLIGIBLE_BYTES = 64_000_000;

  /** Memory that is borrowed for a while, beside the fields. */
  private record Loan(long bytes, String purpose) {}

  /** That of the fields alone. */
  public Demand(Lattice lattice, Theory theory, Stepping stepping, int threads) {
    this(lattice, theory, stepping, threads, false, List.of(), Optional.empty());
  }

  /** Returns that of a run with all its output. */
  public static Demand of(Config config, int threads) {
    Output output = config.output();
    List<String> reads =
        Stream.concat(
                output.snapshotEvery() > 0 ? output.snapshotFields().stream() : Stream.empty(),
                output.probes().stream().map(Probe::field))
            .distinct()
            .toList();
    // An expanding run looks at its spectra, whether it saves them or not.
    boolean spectra = output.spectraEvery() > 0 || Expansion.isIn(config.theory());
    return new Demand(
        config.lattice(),
        config.theory(),
        config.stepping(),
        threads,
        spectra,
        reads,
        Optional.empty());
  }

  public static Demand ofFields(Config config, int threads) {
    return new Demand(config.lattice(), config.theory(), config.stepping(), threads);
  }

  public Demand interpolatedFrom(Lattice source) {
    return new Demand(lattice, theory, stepping, threads, spectra, reads, Optional.of(source));
  }

  /** Returns the bytes that one process needs at its peak, without the JVM's own. */
  public long bytes() {
    return fieldBytes(Cluster.alone()) + largestLoan(Cluster.alone()).bytes();
  }

  /** Refuses a run that will not fit, or whose lattice the ranks cannot share. */
  public void require(Crew crew, Config config) {
    Optional<String> shortfall;
    try {
      shortfall = crew.run(this).map(lack -> lack + "; use a smaller lattice, " + remedy(crew));
    } catch (IllegalArgumentException e) {
      shortfall = Optional.of("but " + e.getMessage());
    }
    if (shortfall.isPresent()) {
      String size = ConfigWriter.settings(config).get("lattice.size");
      throw new BadInputException(
          config.source() + ": lattice.size is " + size + ", " + shortfall.get());
    }
  }

  private static String remedy(Crew crew) {
    return (crew.size() > 1 ? "more nodes, " : "") + "or a machine, job or ulimit with more memory";
  }

  /** Returns, from "which needs" on, what the first rank that lacks memory has to say. */
  @Override
  public Optional<String> runOn(Cluster cluster) {
    Loan loan = largestLoan(cluster);
    long bytes = fieldBytes(cluster) + loan.bytes();
    long need = bytes + JVM_BYTES;
    long needOnNode = cluster.sumOnNode(need);
    Loan loanOnNode = new Loan(cluster.sumOnNode(loan.bytes()), loan.purpose());
    Optional<String> lack = Optional.empty();
    if (cluster.sumOnNode(bytes) > NEGLIGIBLE_BYTES) {
      String rank = " on rank " + cluster.rank();
      String node =
          " on the node of rank "
              + cluster.rank()
              + ", for its "
              + Words.count(cluster.ranksOnNode(), "rank");
      lack =
          cluster.size() == 1
              ? lack(need, loan, "", Memory.available(), "here")
              : lack(needOnNode, loanOnNode, node, Memory.availableToNode(), "there")
                  .or(() -> lack(need, loan, rank, Memory.available(), "there"));
    }
    return Crew.firstOf(lack, cluster);
  }

  private static Optional<String> lack(long need, Loan loan, String of, long room, String place) {
    if (need <= room) {
      return Optional.empty();
    }
    String part =
        loan.bytes() > 0
            ? " (" + Words.bytes(loan.bytes()) + " of it for " + loan.purpose() + ")"
            : "";
    return Optional.of(
        ("which needs " + Words.bytes(need) + " of memory" + part + of)
            + (", but " + Words.bytes(room) + " is available " + place));
  }

  private long fieldBytes(Cluster cluster) {
    return Simulation.bytesNeeded(lattice, theory, threads, cluster);
  }

  private Loan largestLoan(Cluster cluster) {
    List<Loan> loans = new ArrayList<>(List.of(new Loan(0, "")));
    if (spectra) {
      loans.add(
          new Loan(Simulation.bytesNeededForSpectra(lattice, theory, cluster), "the spectra"));
    }
    for (String name : reads) {
      loans.add(
          new Loan(Simulation.bytesNeededToRead(lattice, theory, stepping, name, cluster), name));
    }
    if (coarse.isPresent()) {
      long bytes = Simulation.bytesNeeded(coarse.get(), theory, threads, cluster);
      loans.add(new Loan(bytes, "the starting file's lattice"));
    }
    return Collections.max(loans, Comparator.comparingLong(Loan::bytes));
  }
}
