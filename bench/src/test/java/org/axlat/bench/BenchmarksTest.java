package org.axlat.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import org.axlat.bench.Sitting.Against;
import org.axlat.kernel.Field;
import org.axlat.kernel.Simulation;
import org.axlat.verification.speed.Stopwatch;
import org.axlat.verification.speed.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** That the benchmarks run and time what they say. Nothing here asserts a speed. */
class BenchmarksTest {
  private final StringWriter printed = new StringWriter();

  @Test
  void jmhGivesALineForTheKernelAndOneForTheReference() {
    // JMH otherwise refuses to start while another JMH runs on the machine.
    System.setProperty("jmh.ignoreLock", "true");
    String[] args = "drift --size 4 --threads 1 --bits 128 --iterations 1 --millis 10".split(" ");
    assertEquals(0, Micro.commandLine().setOut(new PrintWriter(printed)).execute(args));
    List<String> lines = printed.toString().lines().toList();
    assertEquals(3, lines.size(), printed::toString);
    assertTrue(lines.get(1).matches("drift +4 +128 +1 .*"), lines.get(1));
    assertTrue(lines.get(2).matches("drift +4 +reference +1 .*"), lines.get(2));
  }

  @Test
  void theAxionIsTimedAtANormOfKOfAboutOnePerCent() {
    try (Simulation simulation = Workload.AXION_WITHOUT_HIGGS.start(12, 1)) {
      simulation.advance(JobBenchmark.SETTLING_STEPS);
      assertEquals(
          0.01,
          new ScalarStencils(simulation, Workload.AXION_WITHOUT_HIGGS.physics()).normOfK(40),
          0.002);
    }
  }

  @Test
  void fieldsThatAreNotFiniteGiveNoRate() {
    try (Simulation simulation = Workload.MAXWELL.start(2, 1)) {
      simulation.write(Field.A_X, 0, new double[] {Double.NaN}, 1);
      assertThrows(IllegalStateException.class, () -> Stopwatch.rate(simulation, 0));
    }
  }

  @Test
  void theCBaselineKeepsGaussLaw(@TempDir Path folder) throws Exception {
    try {
      CBaseline baseline = CBaseline.compile(Path.of(".."), folder, 32, 2, 0.001);
      assertTrue(baseline.step().rate().sample() > 0);
      assertTrue(baseline.stream(6).rate().sample() > 0);
    } catch (Unavailable e) {
      if (System.getenv("CI") != null) {
        throw e;
      }
      abort(e.getMessage());
    }
  }

  @Test
  void aSittingInterleavesAndReportsMedians() throws Exception {
    List<String> order = new ArrayList<>();
    Contender ours = scripted("ours", order, 30e6, 10e6, 80e6);
    Contender theirs = scripted("theirs", order, 20e6, 20e6, 40e6);
    new Sitting(3, new PrintWriter(printed)).compare(ours, List.of(new Against(theirs, ">= 1")));
    assertEquals(List.of("ours", "theirs", "ours", "theirs", "ours", "theirs"), order);
    assertEquals(
        "ours 30.0 theirs 20.0 1.50 0.50-2.00 >= 1",
        printed.toString().strip().replaceAll(" +", " "));
  }

  private static Contender scripted(String name, List<String> order, double... rates) {
    PrimitiveIterator.OfDouble samples = DoubleStream.of(rates).iterator();
    return new Contender(
        name,
        () -> {
          order.add(name);
          return samples.nextDouble();
        });
  }
}
