package org.axlat.bench;

import java.util.function.Function;
import org.axlat.kernel.Field;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.internal.Fields;
import org.axlat.kernel.internal.Probes;
import org.axlat.kernel.internal.Stopwatch;
import org.axlat.kernel.internal.VectorModule;
import org.axlat.kernel.internal.blocks.Layout;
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
      VectorModule.load();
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
        steps = Stopwatch.stepsPerPass(cube.simulation.model());
        sweep = () -> cube.simulation.advance(steps);
        release = () -> {};
      } else {
        Fields fields = copyOfFields(cube);
        sweep = probe.on(fields);
        release = fields::close;
      }
      Stopwatch.warmUp(sweep);
    }

    @TearDown
    public void close() {
      release.run();
    }

    /** A simulation keeps its own fields to itself. */
    private static Fields copyOfFields(Cube cube) {
      Simulation from = cube.simulation;
      Fields fields = new Fields(Layout.of(from.lattice(), cube.threads), from.model(), from.dt());
      double[] row = new double[cube.size];
      for (Field field : from.model().fields()) {
        for (int n = 0; n < cube.size * cube.size; n++) {
          from.read(field, (long) n * cube.size, row, cube.size);
          fields.writeRow(field, n % cube.size, n / cube.size, row);
        }
      }
      fields.refresh();
      return fields;
    }
  }

  @State(Scope.Benchmark)
  public static class Reference {
    private ScalarStencils stencils;
    private Function<ScalarStencils, Object> job;

    @Setup
    public void start(Cube cube) {
      stencils = new ScalarStencils(cube.simulation);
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
