package org.axlat.bench;

import static org.axlat.verification.speed.Workload.AXION_WITHOUT_HIGGS;
import static org.axlat.verification.speed.Workload.CHEMICAL_POTENTIAL;
import static org.axlat.verification.speed.Workload.HIGGS;
import static org.axlat.verification.speed.Workload.MAXWELL;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.axlat.bench.Sitting.Against;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Machine;
import org.axlat.kernel.Simulation;
import org.axlat.verification.speed.Stopwatch;
import org.axlat.verification.speed.Workload;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The comparison behind the table of speeds. */
@Command(
    name = "bench/compare",
    description = "Times axlat beside fused SIMD C, the memory's limit and itself, interleaved.",
    footer = "%nExample:%n  bench/compare baseline maxwell --threads 2")
final class Compare implements Callable<Integer> {
  enum Row {
    baseline,
    higgs,
    axion,
    maxwell,
    threads,
    sizes,
    series,
    memory,
    process
  }

  @Parameters(paramLabel = "ROW", description = "Any of ${COMPLETION-CANDIDATES}; default: all.")
  private List<Row> rows = List.of(Row.values());

  @Option(names = "--threads", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int threads = Integer.highestOneBit(Runtime.getRuntime().availableProcessors());

  @Option(names = "--rounds", paramLabel = "N", description = "Samples of each side; default: 5.")
  private int rounds = 5;

  @Option(names = "--seconds", paramLabel = "S", description = "Of one sample; default: 0.6.")
  private double seconds = 0.6;

  @Option(
      names = "--higgs-peer",
      paramLabel = "COMMAND",
      description = "Times another code for the higgs row and prints its rate, in millions.")
  private @Nullable String higgsPeer;

  @Option(names = "--axion-peer", paramLabel = "COMMAND", description = "The same for axion.")
  private @Nullable String axionPeer;

  @Option(names = "--checkout", hidden = true, required = true)
  private Path checkout;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Spec private CommandSpec spec;

  private final List<Simulation> open = new ArrayList<>();

  static void main(String[] args) {
    Machine.loadVectorApi();
    System.exit(new CommandLine(new Compare()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (threads < 1 || rounds < 1 || !(seconds > 0 && Double.isFinite(seconds))) {
      throw new ParameterException(
          spec.commandLine(), "--threads, --rounds and --seconds must be positive");
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        Locale.ROOT,
        "Million site-updates per second, median of %d. %d threads, %d-bit vectors, JDK %s, %s.%n%n",
        rounds,
        threads,
        Machine.vectorBits(),
        Runtime.version(),
        CBaseline.compiler().orElse("no C compiler"));
    Sitting sitting = new Sitting(rounds, out);
    sitting.printHeading();
    int status = 0;
    for (Row row : rows) {
      Path folder = Files.createTempDirectory("axlat-compare");
      try {
        take(row, sitting, folder);
      } catch (Unavailable e) {
        out.println(row + ": skipped; " + e.getMessage());
      } catch (IOException e) {
        out.println(row + ": failed; " + e.getMessage());
        status = 1;
      } finally {
        open.forEach(Simulation::close);
        open.clear();
        delete(folder);
      }
    }
    return status;
  }

  private void take(Row row, Sitting sitting, Path folder)
      throws IOException, InterruptedException {
    switch (row) {
      case baseline -> {
        for (int size : new int[] {128, 256}) {
          CBaseline c = CBaseline.compile(checkout, folder, size, threads, seconds);
          sitting.compare(
              step(CHEMICAL_POTENTIAL, size, threads),
              List.of(new Against(c.step(), ">= 0.85"), new Against(c.stream(10), "")));
        }
      }
      case higgs -> sitting.compare(step(HIGGS, 128, threads), peer(higgsPeer, ">= 20"));
      case axion ->
          sitting.compare(step(AXION_WITHOUT_HIGGS, 128, threads), peer(axionPeer, ">= 5"));
      case maxwell -> {
        CBaseline c = CBaseline.compile(checkout, folder, 256, threads, seconds);
        sitting.compare(step(MAXWELL, 256, threads), List.of(new Against(c.stream(6), ">= 0.6")));
      }
      case threads ->
          sitting.compare(
              step(CHEMICAL_POTENTIAL, 128, threads),
              List.of(
                  new Against(
                      new Contender("one thread", step(CHEMICAL_POTENTIAL, 128, 1).rate()),
                      threads == 2 ? ">= 1.8" : "")));
      case sizes -> {
        Against middle = new Against(step(CHEMICAL_POTENTIAL, 256, threads), ">= 0.8");
        for (int size : new int[] {100, 512}) {
          sitting.compare(step(CHEMICAL_POTENTIAL, size, threads), List.of(middle));
        }
      }
      case series -> series(sitting, folder);
      case memory -> memory(sitting.out(), folder);
      case process -> process(sitting, folder);
    }
  }

  /** The difference of two run lengths leaves out the start, the warm-up and the saving. */
  private void series(Sitting sitting, Path folder) throws IOException, InterruptedException {
    int size = 128;
    // Launches vary by tenths of a second, so samples are long. Both sides' are, since a median of
    // short samples would leave out the stalls of a shared machine that long ones include.
    double sampleSeconds = 8;
    Contender bare = step(CHEMICAL_POTENTIAL, size, threads, sampleSeconds);
    long steps = 10 * (long) Math.max(50, sampleSeconds * bare.rate().sample() / sites(size) / 10);
    WholeRun run = new WholeRun(checkout, folder, CHEMICAL_POTENTIAL, size, threads);
    long lead = 100;
    Contender.Rate rate =
        () ->
            (double) steps * sites(size) / (run.seconds(lead + steps, 10) - run.seconds(lead, 10));
    sitting.compare(
        new Contender("run 128^3, a row every 10 steps", rate),
        List.of(new Against(bare, ">= 0.85")));
  }

  private void memory(PrintWriter out, Path folder) throws IOException, InterruptedException {
    int size = 256;
    long peak = new WholeRun(checkout, folder, HIGGS, size, threads).peakBytes(20, 10);
    out.printf(
        Locale.ROOT,
        "run higgs 256^3: peak memory %.1f bytes per site; aim <= 110%n",
        (double) peak / sites(size));
  }

  private void process(Sitting sitting, Path folder) throws IOException, InterruptedException {
    int size = 64;
    WholeRun run = new WholeRun(checkout, folder, CHEMICAL_POTENTIAL, size, threads);
    // The first launch may have to build.
    run.seconds(10, 10);
    sitting.compare(
        new Contender(
            "run 64^3, 1000 steps, whole process",
            () -> 1000 * sites(size) / run.seconds(1000, 10)),
        List.of(new Against(step(CHEMICAL_POTENTIAL, size, threads), ">= 0.25")));
  }

  private Contender step(Workload workload, int size, int threadCount) {
    return step(workload, size, threadCount, seconds);
  }

  /** The warm step, on a simulation that stays open until the row ends. */
  private Contender step(Workload workload, int size, int threadCount, double sampleSeconds) {
    long need = Simulation.bytesNeeded(Lattice.cube(size, 1), workload.theory(), threadCount);
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    if (need > memory / 4 * 3) {
      throw new Unavailable(size + "^3 needs " + (need >> 20) + " MiB, too much for this machine");
    }
    Simulation simulation = workload.start(size, threadCount);
    open.add(simulation);
    Stopwatch.warmUp(() -> simulation.advance(1));
    return new Contender(
        workload.label() + " " + size + "^3", () -> Stopwatch.rate(simulation, sampleSeconds));
  }

  private static List<Against> peer(@Nullable String command, String aim) {
    if (command == null) {
      return List.of();
    }
    Contender.Rate rate = () -> 1e6 * Programs.number(List.of("sh", "-c", command));
    return List.of(new Against(new Contender("peer", rate), aim));
  }

  private static double sites(int size) {
    return (double) size * size * size;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
