package org.axlat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.speed.Stopwatch;
import org.axlat.verification.speed.Workload;

/** {@code ./axlat run} as a process of its own, on a Higgs model from a vacuum start. */
record WholeRun(Path checkout, Path folder, Workload workload, int size, int threads) {
  /** Returns the wall time from launch to exit, with a series row every so many steps. */
  double seconds(long steps, long every) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Programs.finish(launch(steps, every), "axlat run");
    return Stopwatch.secondsSince(start);
  }

  /** The same for one of the examples, as it stands. */
  double secondsOfExample(String name) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Programs.finish(launch(checkout.resolve("examples/" + name + ".toml")), "axlat run");
    return Stopwatch.secondsSince(start);
  }

  /** Returns the most memory that the process held at any time. */
  long peakBytes(long steps, long every) throws IOException, InterruptedException {
    if (!Files.exists(Path.of("/proc/self/status"))) {
      throw new Unavailable("peak memory is read from Linux's /proc");
    }
    Process process = launch(steps, every);
    long peak = 0;
    while (!process.waitFor(2, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, highWaterMark(process));
    }
    Programs.finish(process, "axlat run");
    return peak;
  }

  private static long highWaterMark(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException justEnded) {
      return 0;
    }
  }

  private Process launch(long steps, long every) throws IOException {
    return launch(Files.writeString(folder.resolve("run.toml"), settings(steps, every)));
  }

  private Process launch(Path settings) throws IOException {
    return Programs.start(
        List.of(
            checkout.resolve("axlat").toString(),
            "run",
            settings.toString(),
            "--out=" + folder.resolve("run"),
            "--threads=" + threads,
            "--overwrite",
            "--quiet"));
  }

  private String settings(long steps, long every) {
    Physics physics = workload.physics();
    Map<String, Double> higgs = Objects.requireNonNull(physics.higgs()).stated().constants();
    String common =
        """
        lattice = { size = %s, dx = 1 }
        time = { dt = %s, steps = %s }
        gauge = { e2 = %s }
        higgs = { m2 = %s, lambda = %s }
        initial = { kind = "vacuum", seed = 1 }
        output = { every = %s }
        """
            .formatted(
                size,
                Workload.DT,
                steps,
                physics.e2(),
                higgs.get("m2"),
                higgs.get("lambda"),
                every);
    ChemicalPotential chemical = physics.chemical();
    return chemical == null
        ? common
        : common
            + "chemical_potential = { mu = %s, temperature = %s }\n"
                .formatted(chemical.mu(), chemical.temperature());
  }
}
