package org.axlat.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.axlat.kernel.Machine;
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
    process,
    explicit,
    expansion,
    waves,
    formula,
    row,
    example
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
      try (Comparisons comparisons = new Comparisons(sitting, checkout, folder, threads, seconds)) {
        comparisons.take(row, row == Row.higgs ? higgsPeer : axionPeer);
      } catch (Unavailable e) {
        out.println(row + ": skipped; " + e.getMessage());
      } catch (IOException e) {
        out.println(row + ": failed; " + e.getMessage());
        status = 1;
      } finally {
        delete(folder);
      }
    }
    return status;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
