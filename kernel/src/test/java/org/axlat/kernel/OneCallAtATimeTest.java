package org.axlat.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** No call from a callback or a second thread can reach the fields. */
class OneCallAtATimeTest {
  private static final Lattice BOX = new Lattice(6, 4, 3, 1, 0);
  private static final Thermal THERMAL = new Thermal(1, 0.5, 8, Background.NONE);

  private static List<Executable> everyCall(Simulation run, Simulation other) {
    double[] values = new double[1];
    Resumption resumption = other.resumption();
    return List.of(
        run::measure,
        run::observe,
        run::observeAndStep,
        run::spectra,
        run::shells,
        run::stepLimits,
        run::epoch,
        run::bookmark,
        run::resumption,
        run::stepBack,
        run::projectOntoGaussLaw,
        () -> run.advance(1),
        () -> run.read(Derived.Q, 0, values, 1),
        () -> run.write(Field.A_X, 0, values, 1),
        () -> run.resume(resumption),
        () -> run.adopt(Provenance.SYNCHRONOUS),
        () -> run.setUniform(Map.of("higgs", 1.0)),
        () -> run.interpolateFrom(other),
        () -> other.interpolateFrom(run),
        () -> run.start(new Vacuum(1)),
        () -> run.start(new BunchDavies(1, 2, Set.of(), Map.of())),
        () -> run.start(new Wave(1, 0, 0, 1, 0.1, Background.NONE)),
        () -> run.start(THERMAL, _ -> {}));
  }

  private static void assertAllRefused(List<Executable> calls, String cause) {
    for (Executable call : calls) {
      String message = assertThrows(IllegalStateException.class, call).getMessage();
      assertTrue(message.contains(cause), message);
    }
  }

  @Test
  void callsDuringAThermalStartAreRefusedAndChangeNoBit() {
    try (Simulation disturbed = Setup.HIGGS_MU.empty(BOX, 2);
        Simulation quiet = Setup.HIGGS_MU.empty(BOX, 2)) {
      List<Executable> calls = new ArrayList<>(everyCall(disturbed, quiet));
      calls.add(disturbed::close);
      Runnable disturb = () -> assertAllRefused(calls, "in the middle of another call");
      AtomicInteger callbacks = new AtomicInteger();
      disturbed.start(
          THERMAL,
          _ -> {
            disturb.run();
            CompletableFuture.runAsync(disturb).join();
            callbacks.incrementAndGet();
          });
      assertEquals(THERMAL.trajectories(), callbacks.get());
      quiet.start(THERMAL, _ -> {});
      disturbed.advance(2);
      quiet.advance(2);
      assertEquals(Bits.of(quiet), Bits.of(disturbed));
    }
  }

  @Test
  void threadsThatRaceForStepsEachTakeWholeOnes() {
    try (Simulation shared = Setup.HIGGS_MU.random(BOX, 2);
        Simulation quiet = Setup.HIGGS_MU.random(BOX, 1)) {
      CompletableFuture<Void> second =
          CompletableFuture.runAsync(() -> insist(20, shared::observeAndStep));
      insist(20, () -> shared.advance(1));
      second.join();
      quiet.advance(40);
      assertEquals(Bits.of(quiet), Bits.of(shared));
    }
  }

  private static void insist(int times, Runnable call) {
    for (int done = 0; done < times; ) {
      try {
        call.run();
        done++;
      } catch (IllegalStateException refusal) {
        assertTrue(refusal.getMessage().contains("another call"), refusal.getMessage());
        LockSupport.parkNanos(100_000);
      }
    }
  }

  @Test
  void aClosedSimulationRefusesAllButAnotherClose() {
    try (Simulation other = Setup.HIGGS_MU.empty(BOX, 1)) {
      Simulation closed = Setup.HIGGS_MU.empty(BOX, 2);
      closed.close();
      closed.close();
      assertAllRefused(everyCall(closed, other), "closed");
    }
  }
}
