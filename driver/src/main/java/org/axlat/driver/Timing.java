package org.axlat.driver;

import java.util.Locale;
import java.util.stream.DoubleStream;
import org.axlat.driver.cluster.Task;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.Simulation;
import org.axlat.verification.speed.Stopwatch;
import org.axlat.verification.speed.Workload;

/**
 * One line of bench.
 *
 * @param threads those that the lattice could use, on each rank
 * @param rate site-updates per second, of all ranks together
 * @param traffic that of rank 0 in one step
 */
record Timing(
    String model, int size, int ranks, int threads, double rate, Cluster.Traffic traffic) {
  private static final int SAMPLES = 5;
  private static final double SAMPLE_SECONDS = 0.3;

  record Trial(Workload workload, int size, int threads) implements Task<Timing> {
    @Override
    public Timing runOn(Cluster cluster) {
      try (Simulation simulation = workload.start(size, threads, cluster)) {
        Stopwatch.warmUp(() -> simulation.advance(Stopwatch.stride(simulation)), cluster);
        Cluster.Traffic before = cluster.traffic();
        simulation.advance(1);
        Cluster.Traffic traffic = cluster.traffic().since(before);
        double[] rates =
            DoubleStream.generate(() -> Stopwatch.rate(simulation, SAMPLE_SECONDS, cluster))
                .limit(SAMPLES)
                .sorted()
                .toArray();
        double rate = rates[SAMPLES / 2];
        return new Timing(
            workload.label(), size, cluster.size(), simulation.threads(), rate, traffic);
      }
    }
  }

  static String heading(int ranks) {
    return "model                size  threads  M site-updates/s     steps/s"
        + (ranks > 1 ? "  ranks   bytes/step  messages/step  sums/step" : "");
  }

  String line() {
    return format(
            "%-18s %6d %8d %17.1f %11.1f",
            model, size, threads, rate / 1e6, rate / Math.pow(size, 3))
        + onRanks(" %6d %12d %14d %10d");
  }

  String json() {
    return format("{\"model\": \"%s\", \"size\": %d, \"threads\": %d", model, size, threads)
        + format(", \"site_updates_per_second\": %.0f", rate)
        + onRanks(
            ", \"ranks\": %d, \"bytes_per_step\": %d, \"messages_per_step\": %d, \"sums_per_step\": %d")
        + "}";
  }

  private String onRanks(String form) {
    return ranks > 1
        ? String.format(
            Locale.ROOT, form, ranks, traffic.bytes(), traffic.messages(), traffic.sums())
        : "";
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String format(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }
}
