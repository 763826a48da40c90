package org.axlat.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Field;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.SiteValue;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;
import org.axlat.verification.speed.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference is timed on the job that the kernel does. */
class ScalarStencilsTest {
  @ParameterizedTest
  @CsvSource({"curl, B_Z", "two-point, E2_Z", "four-point, B4_Z", "eight-point, B8_Z", "q, Q"})
  void stencilGivesTheKernelsField(String name, Derived field) {
    Job job = Job.named(name);
    try (Simulation simulation = moving(job)) {
      Object result = inReference(job, simulation);
      assertClose(read(simulation, field), result instanceof Vec v ? v.z() : (Scalar) result);
    }
  }

  @Test
  void stepEndsWhereTheKernelsDoes() {
    for (Job job : Job.all().stream().filter(each -> each.probe() == null).toList()) {
      try (Simulation simulation = job.workload().start(3, 1)) {
        State end = (State) inReference(job, simulation);
        simulation.advance(1);
        assertClose(read(simulation, Field.E_Z), end.electric().z());
      }
    }
  }

  @Test
  void kickAndDriftMakeTheKernelsStep() {
    try (Simulation simulation = moving(Job.named("drift"))) {
      Scalar e = ((Vec) inReference(Job.named("kick"), simulation)).z();
      Scalar a = ((Vec) inReference(Job.named("drift"), simulation)).z();
      Scalar kick = e.minus(read(simulation, Field.E_Z));
      simulation.advance(1);
      assertClose(read(simulation, Field.E_Z), e);
      assertClose(read(simulation, Field.A_Z), a.plus(kick.times(simulation.dt())));
    }
  }

  @Test
  void sineAndCosineAreThoseOfTheGaugeField() {
    Job job = Job.named("sin-cos");
    try (Simulation simulation = moving(job)) {
      Complex phase = (Complex) inReference(job, simulation);
      assertClose(read(simulation, Field.A_X).map(Math::cos), phase.re());
      assertClose(read(simulation, Field.A_X).map(Math::sin), phase.im());
    }
  }

  @Test
  void iterateTurnsTheElectricField() {
    Job job = Job.named("iterate");
    try (Simulation simulation = moving(job)) {
      Vec e = Vec.of(i -> read(simulation, Field.valueOf("E_" + "XYZ".charAt(i))));
      Vec turn = ((Vec) inReference(job, simulation)).minus(e);
      assertTrue(turn.largest() > 1e-4 * e.largest());
      assertEquals(0, turn.inner(e) / e.inner(e), 1e-15);
    }
  }

  private static Simulation moving(Job job) {
    Simulation simulation = job.workload().start(3, 1);
    simulation.advance(3);
    return simulation;
  }

  private static Object inReference(Job job, Simulation simulation) {
    return job.reference().apply(new ScalarStencils(simulation, physicsOf(simulation)));
  }

  private static Physics physicsOf(Simulation simulation) {
    return Stream.of(Workload.values())
        .map(Workload::physics)
        .filter(physics -> physics.theory().equals(simulation.theory()))
        .findFirst()
        .orElseThrow();
  }

  private static Scalar read(Simulation simulation, SiteValue value) {
    Box box = Box.of(simulation.lattice());
    double[] values = new double[box.sites()];
    simulation.read(value, 0, values, values.length);
    return new Scalar(box, values);
  }

  private static void assertClose(Scalar expected, Scalar actual) {
    assertEquals(0, actual.minus(expected).largest() / expected.largest(), 1e-13);
  }
}
