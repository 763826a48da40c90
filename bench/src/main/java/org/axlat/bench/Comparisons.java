package org.axlat.bench;

import static org.axlat.verification.speed.Workload.AXION_EXPANDING;
import static org.axlat.verification.speed.Workload.AXION_EXPLICIT;
import static org.axlat.verification.speed.Workload.AXION_WAVES;
import static org.axlat.verification.speed.Workload.AXION_WITHOUT_HIGGS;
import static org.axlat.verification.speed.Workload.CHEMICAL_POTENTIAL;
import static org.axlat.verification.speed.Workload.HIGGS;
import static org.axlat.verification.speed.Workload.HIGGS_EXPANDING;
import static org.axlat.verification.speed.Workload.HIGGS_FORMULA;
import static org.axlat.verification.speed.Workload.MAXWELL;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.axlat.bench.Sitting.Against;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Simulation;
import org.axlat.verification.speed.Stopwatch;
import org.axlat.verification.speed.Workload;
import org.jspecify.annotations.Nullable;

/** What each row of {@link Compare} holds against what. */
final class Comparisons implements AutoCloseable {
  private final Sitting sitting;
  private final Path checkout;
  private final Path folder;
  private final int threads;
  private final double seconds;
  private final List<Simulation> open = new ArrayList<>();

  /** Takes an empty folder to work in, and the seconds of a sample. */
  Comparisons(Sitting sitting, Path checkout, Path folder, int threads, double seconds) {
    this.sitting = sitting;
    this.checkout = checkout;
    this.folder = folder;
    this.threads = threads;
    this.seconds = seconds;
  }

  /** The peer is the command that times another code, for the rows that have one. */
  void take(Compare.Row row, @Nullable String peer) throws IOException, InterruptedException {
    switch (row) {
      case baseline -> {
        for (int size : new int[] {128, 256}) {
          CBaseline c = c(size);
          sitting.compare(
              step(CHEMICAL_POTENTIAL, size, threads),
              List.of(
                  new Against(c.step(), size == 128 ? ">= 1" : ">= 1.15"),
                  new Against(c.stream(10), "")));
        }
      }
      case higgs -> sitting.compare(step(HIGGS, 128, threads), peer(peer, ">= 20"));
      case axion -> sitting.compare(step(AXION_WITHOUT_HIGGS, 128, threads), peer(peer, ">= 5"));
      case maxwell -> {
        CBaseline c = c(256);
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
      case series -> series();
      case memory -> memory();
      case process -> process();
      case explicit -> {
        for (int size : new int[] {128, 256}) {
          sitting.compare(
              step(AXION_EXPLICIT, size, threads), List.of(new Against(c(size).step(), ">= 0.33")));
        }
      }
      case expansion -> {
        against(AXION_EXPANDING, AXION_EXPLICIT, ">= 0.85");
        against(HIGGS_EXPANDING, HIGGS, ">= 0.85");
      }
      case waves ->
          sitting.compare(
              step(AXION_WAVES, 128, threads), List.of(new Against(c(128).step(), ">= 0.17")));
      case formula -> against(HIGGS_FORMULA, HIGGS, ">= 0.97");
      case row -> {
        withRows(CHEMICAL_POTENTIAL);
        withRows(AXION_EXPANDING);
      }
      case example -> example();
    }
  }

  private CBaseline c(int size) throws IOException, InterruptedException {
    return CBaseline.compile(checkout, folder, size, threads, seconds);
  }

  private void against(Workload ours, Workload other, String aim)
      throws IOException, InterruptedException {
    sitting.compare(step(ours, 128, threads), List.of(new Against(step(other, 128, threads), aim)));
  }

  /** A row that costs half a step gives a ratio of 2/3. */
  private void withRows(Workload workload) throws IOException, InterruptedException {
    Simulation simulation = warm(workload, 128, threads);
    Contender.Rate rate =
        () -> {
          long start = System.nanoTime();
          int steps = 0;
          for (; Stopwatch.secondsSince(start) < seconds; steps++) {
            var _ = simulation.observeAndStep();
          }
          return steps * sites(128) / Stopwatch.secondsSince(start);
        };
    var _ = rate.sample();
    sitting.compare(
        new Contender(workload.label() + ", a row each step", rate),
        List.of(
            new Against(
                new Contender("no rows", () -> Stopwatch.rate(simulation, seconds)), ">= 0.67")));
  }

  /** CosmoLattice's own run of this example made 0.0152 of the C step. */
  private void example() throws IOException, InterruptedException {
    WholeRun run = new WholeRun(checkout, folder, HIGGS, 4, threads);
    // The first launch may have to build.
    run.seconds(1, 1);
    sitting.compare(
        new Contender(
            "axion-inflation, whole process",
            () -> 2000 * sites(64) / run.secondsOfExample("axion-inflation")),
        List.of(new Against(c(128).step(), ">= 0.152")));
  }

  /** The difference of two run lengths leaves out the start, the warm-up and the saving. */
  private void series() throws IOException, InterruptedException {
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

  private void memory() throws IOException, InterruptedException {
    int size = 256;
    long peak = new WholeRun(checkout, folder, HIGGS, size, threads).peakBytes(20, 10);
    sitting
        .out()
        .printf(
            Locale.ROOT,
            "run higgs 256^3: peak memory %.1f bytes per site; aim <= 110%n",
            (double) peak / sites(size));
  }

  private void process() throws IOException, InterruptedException {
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

  private Contender step(Workload workload, int size, int threadCount, double sampleSeconds) {
    Simulation simulation = warm(workload, size, threadCount);
    return new Contender(
        workload.label() + " " + size + "^3", () -> Stopwatch.rate(simulation, sampleSeconds));
  }

  /** It stays open until the row ends. */
  private Simulation warm(Workload workload, int size, int threadCount) {
    long need = Simulation.bytesNeeded(Lattice.cube(size, 1), workload.theory(), threadCount);
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    if (need > memory / 4 * 3) {
      throw new Unavailable(size + "^3 needs " + (need >> 20) + " MiB, too much for this machine");
    }
    Simulation simulation = workload.start(size, threadCount);
    open.add(simulation);
    Stopwatch.warmUp(() -> simulation.advance(Stopwatch.stride(simulation)));
    return simulation;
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

  @Override
  public void close() {
    open.forEach(Simulation::close);
  }
}
