package org.axlat.bench;

import java.util.function.Function;
import org.axlat.kernel.Machine;
import org.axlat.kernel.Simulation;
import org.axlat.verification.speed.Stopwatch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The JMH benchmarks: one {@link Job} on a cube, by the kernel and by the scalar reference. */
public class JobBenchmark {
  /** Enough for the noise at rest to share its energy out. */
  static final int SETTLING_STEPS = 20;

  @State(Scope.Benchmark)
  public static class Cube {
    @Param("higgs")
    String job;

    @Param("64")
    int size;

    @Param("1")
    int threads;

    private Simulation simulation;
    private int bytesPerSite;

    @Setup
    public void start() {
      Machine.loadVectorApi();
      bytesPerSite = Job.named(job).bytesPerSite();
      simulation = Job.named(job).workload().start(size, threads);
      simulation.advance(SETTLING_STEPS);
    }

    @TearDown
    public void close() {
      simulation.close();
    }
  }

  @State(Scope.Benchmark)
  public static class Kernel {
    private Runnable sweep;
    private Runnable release;
    private int steps = 1;

    @Setup
    public void start(Cube cube) {
      Probes probe = Job.named(cube.job).probe();
      if (probe == null) {
        steps = Stopwatch.stride(cube.simulation);
        sweep = () -> cube.simulation.advance(steps);
        release = () -> {};
      } else {
        Probes.Sweep alone = probe.on(cube.simulation, cube.threads);
        sweep = alone.pass()::run;
        release = alone.grid()::close;
      }
      Stopwatch.warmUp(sweep);
    }

    @TearDown
    public void close() {
      release.run();
    }
  }

  @State(Scope.Benchmark)
  public static class Reference {
    private ScalarStencils stencils;
    private Function<ScalarStencils, Object> job;

    @Setup
    public void start(Cube cube) {
      stencils = new ScalarStencils(cube.simulation, Job.named(cube.job).workload().physics());
      job = Job.named(cube.job).reference();
    }
  }

  @Benchmark
  public void kernel(Cube cube, Kernel kernel, Work work) {
    work.count(cube.simulation.lattice().sites() * kernel.steps, cube.bytesPerSite);
    kernel.sweep.run();
  }

  @Benchmark
  public Object reference(Cube cube, Reference reference, Work work) {
    work.count(cube.simulation.lattice().sites(), cube.bytesPerSite);
    return reference.job.apply(reference.stencils);
  }
}
