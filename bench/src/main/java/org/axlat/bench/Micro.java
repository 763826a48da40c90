package org.axlat.bench;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.axlat.kernel.Machine;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs {@link JobBenchmark} over jobs, sizes, widths and threads, and prints a line for each. */
@Command(
    name = "bench/micro",
    description = "JMH benchmarks of each stencil and each model's step, beside the reference.",
    footer = "%nExample:%n  bench/micro curl sin-cos --size 16,256 --bits 128,256 --threads 1,2")
final class Micro implements Callable<Integer> {
  /** The reference keeps about a kilobyte of heap per site. */
  private static final int LARGEST_REFERENCE = 64;

  @Parameters(
      paramLabel = "JOB",
      completionCandidates = JobNames.class,
      description = "Any of ${COMPLETION-CANDIDATES}; default: all.")
  private List<Job> jobs = Job.all();

  @Option(names = "--size", split = ",", paramLabel = "N", description = "Default: 16,64,256.")
  private List<Integer> sizes = List.of(16, 64, 256);

  @Option(names = "--threads", split = ",", paramLabel = "N", description = "Default: all cores.")
  private List<Integer> threads = List.of(Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--bits",
      split = ",",
      paramLabel = "N",
      description = "Vector widths: 128, 256, 512. Default: the processor's.")
  private List<Integer> widths = List.of(Machine.vectorBits());

  @Option(names = "--no-reference", description = "Leaves out the scalar reference.")
  private boolean noReference;

  @Option(names = "--iterations", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int iterations = 5;

  @Option(names = "--millis", paramLabel = "N", description = "Of one iteration; default: 300.")
  private int millis = 300;

  @Option(
      names = "--profiler",
      paramLabel = "NAME",
      description = "Adds one of JMH's profilers, such as perfasm, and shows JMH's own output.")
  private @Nullable String profiler;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Spec private CommandSpec spec;

  static final class JobNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Job.all().stream().map(Job::name).iterator();
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Micro()).registerConverter(Job.class, Job::named);
  }

  static void main(String[] args) {
    Machine.loadVectorApi();
    System.exit(commandLine().execute(args));
  }

  @Override
  public Integer call() throws RunnerException {
    validate();
    print("Job", "Size", "Bits", "Threads", "Msites/s", "Error", "GB/s", "Heap B/site");
    for (Job job : jobs) {
      for (int size : sizes) {
        for (int bits : widths) {
          for (int count : threads) {
            ChainedOptionsBuilder kernel =
                options("kernel", job, size)
                    .param("threads", Integer.toString(count))
                    .jvmArgsAppend("-XX:MaxVectorSize=" + bits / Byte.SIZE);
            run(kernel, job, size, Integer.toString(bits), count);
          }
        }
        if (!noReference && size <= LARGEST_REFERENCE) {
          run(
              options("reference", job, size).jvmArgsAppend("-Xms1g", "-Xmn512m"),
              job,
              size,
              "reference",
              1);
        }
      }
    }
    return 0;
  }

  private void validate() {
    for (int bits : widths) {
      require(
          bits >= 64 && bits <= Machine.vectorBits() && Integer.bitCount(bits) == 1,
          "--bits is " + bits + ", but must be a power of two up to " + Machine.vectorBits());
    }
    require(sizes.stream().allMatch(size -> size >= 2), "--size must be 2 or more");
    require(
        Stream.concat(threads.stream(), Stream.of(iterations, millis)).allMatch(n -> n >= 1),
        "--threads, --iterations and --millis must be 1 or more");
  }

  private void require(boolean condition, String complaint) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), complaint);
    }
  }

  private ChainedOptionsBuilder options(String benchmark, Job job, int size) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(JobBenchmark.class.getName() + "." + benchmark))
            .param("job", job.name())
            .param("size", Integer.toString(size))
            .forks(1)
            .warmupIterations(2)
            .warmupTime(TimeValue.milliseconds(millis))
            .measurementIterations(iterations)
            .measurementTime(TimeValue.milliseconds(millis))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    return profiler == null ? options.verbosity(VerboseMode.SILENT) : options.addProfiler(profiler);
  }

  private void run(ChainedOptionsBuilder options, Job job, int size, String bits, int count)
      throws RunnerException {
    RunResult result = new Runner(options.build()).runSingle();
    Result<?> rate = counter(result, "siteUpdates");
    double allocated = counter(result, "gc.alloc.rate.norm").getScore() / Math.pow(size, 3);
    print(
        job.name(),
        size,
        bits,
        count,
        decimals(rate.getScore() / 1e6, 1),
        decimals(rate.getScoreError() / 1e6, 1),
        decimals(counter(result, "bytes").getScore() / 1e9, 1),
        decimals(allocated, 3));
  }

  private static Result<?> counter(RunResult result, String name) {
    return Objects.requireNonNull(result.getSecondaryResults().get(name), name);
  }

  private static String decimals(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  private void print(Object... cells) {
    PrintWriter out = spec.commandLine().getOut();
    out.printf(Locale.ROOT, "%-20s %5s %9s %7s %10s %7s %7s %14s%n", cells);
    out.flush();
  }
}
