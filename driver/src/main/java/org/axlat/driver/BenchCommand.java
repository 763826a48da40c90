package org.axlat.driver;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Words;
import org.axlat.driver.run.Memory;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Machine;
import org.axlat.kernel.Simulation;
import org.axlat.verification.speed.Stopwatch;
import org.axlat.verification.speed.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = {
      "Time each model's step on this machine.",
      "It is the step of run, warm, on rough fields. The chemical-potential and axion models"
          + " include the Higgs field, and the axion is solved to rounding. The three after it have no Higgs field:"
          + " the explicit step, that with self-consistent expansion, and that with gravitational waves too."
    },
    footer = {"", "Example:", "  axlat bench --size 256 --threads 2"})
final class BenchCommand implements Runnable {
  private static final List<Workload> MODELS =
      List.of(
          Workload.MAXWELL,
          Workload.HIGGS,
          Workload.CHEMICAL_POTENTIAL,
          Workload.AXION,
          Workload.AXION_EXPLICIT,
          Workload.AXION_EXPANDING,
          Workload.AXION_WAVES);
  private static final int SAMPLES = 5;
  private static final double SAMPLE_SECONDS = 0.3;

  @Spec private CommandSpec spec;

  @Option(names = "--size", paramLabel = "N", description = "Sites along each axis. Default: 128.")
  private int size = 128;

  @Mixin private Threads threads;

  @Option(names = "--json", description = "Print a JSON list instead of a table.")
  private boolean json;

  /** The threads are those that the lattice could use. */
  record Timing(String model, int size, int threads, double rate) {
    static final String HEADING =
        "model                size  threads  M site-updates/s     steps/s";

    String line() {
      double steps = rate / Math.pow(size, 3);
      return String.format(
          Locale.ROOT, "%-18s %6d %8d %17.1f %11.1f", model, size, threads, rate / 1e6, steps);
    }

    String json() {
      return String.format(
          Locale.ROOT,
          "{\"model\": \"%s\", \"size\": %d, \"threads\": %d, \"site_updates_per_second\": %.0f}",
          model,
          size,
          threads,
          rate);
    }
  }

  @Override
  public void run() {
    requireRoom();
    Machine.slowPathReason().ifPresent(new Messages(spec.commandLine().getErr(), false)::warn);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(
          MODELS.stream()
              .map(model -> time(model).json())
              .collect(joining(",\n  ", "[\n  ", "\n]")));
    } else {
      out.println(Timing.HEADING);
      MODELS.forEach(model -> out.println(time(model).line()));
    }
  }

  private void requireRoom() {
    Lattice lattice;
    try {
      lattice = Lattice.cube(size, 1);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--size " + size + ": " + e.getMessage(), e);
    }
    long need =
        MODELS.stream()
            .mapToLong(model -> Simulation.bytesNeeded(lattice, model.theory(), threads.count()))
            .max()
            .orElseThrow();
    long room = Memory.available();
    if (need > room) {
      throw new BadInputException(
          "--size is %s, which needs %s of memory for the largest model, but %s is available here"
              .formatted(size, Words.bytes(need), Words.bytes(room)));
    }
  }

  private Timing time(Workload workload) {
    try (Simulation simulation = workload.start(size, threads.count())) {
      Stopwatch.warmUp(() -> simulation.advance(Stopwatch.stride(simulation)));
      double[] rates =
          DoubleStream.generate(() -> Stopwatch.rate(simulation, SAMPLE_SECONDS))
              .limit(SAMPLES)
              .sorted()
              .toArray();
      return new Timing(workload.label(), size, simulation.threads(), rates[SAMPLES / 2]);
    }
  }
}
