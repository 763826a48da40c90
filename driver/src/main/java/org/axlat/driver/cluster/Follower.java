package org.axlat.driver.cluster;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.axlat.driver.console.StopSignal;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Simulation;

/** A rank other than 0. It does what it is told, on its share of the lattice. */
final class Follower {
  private final Cluster cluster;
  private final RollCall rollCall;
  private final Map<Integer, Simulation> simulations = new HashMap<>();
  private double[] values = {};
  private int status;

  Follower(Cluster cluster, RollCall rollCall) {
    this.cluster = cluster;
    this.rollCall = rollCall;
  }

  /** Returns the exit status that rank 0 gives. */
  int serve() {
    while (obey(Wire.decode(cluster.broadcast(0, new byte[0])))) {
      // Until it is told to leave, or to end a deferral.
    }
    return status;
  }

  private boolean obey(Order order) {
    switch (order) {
      case Order.Leave leave -> {
        status = leave.status();
        return false;
      }
      case Order.DeferSignals(boolean deferring) -> {
        if (deferring) {
          StopSignal.deferDuring(this::serve);
        }
        return deferring;
      }
      case Order.Work work -> {
        try {
          rollCall.after(() -> perform(work));
        } catch (IllegalArgumentException | EvolutionException | OutOfMemoryError _) {
          // Rank 0 has met the same, and decides what follows.
        }
        return true;
      }
    }
  }

  private void perform(Order.Work work) {
    switch (work) {
      case Order.Run(var task) -> task.runOn(cluster);
      case Order.Prepare(var lattice, var theory, var stepping, int threads) ->
          Simulation.prepare(lattice, theory, stepping, threads, cluster);
      case Order.Open(int id, var lattice, var theory, var stepping, int threads) ->
          simulations.put(id, new Simulation(lattice, theory, stepping, threads, cluster));
      case Order.On(int id, Order.Call call) -> call(id, call);
    }
  }

  private void call(int id, Order.Call call) {
    Simulation share = simulation(id);
    switch (call) {
      case Order.StartVacuum(var vacuum, var uniform) -> share.start(vacuum, uniform);
      case Order.StartWave(var wave, var uniform) -> share.start(wave, uniform);
      case Order.StartThermal(var thermal, var uniform) -> share.start(thermal, uniform, _ -> {});
      case Order.StartBunchDavies(var vacuum) -> share.start(vacuum);
      case Order.InterpolateFrom(int coarse) -> share.interpolateFrom(simulation(coarse));
      case Order.Write(String field, long first, int count) ->
          share.write(field, first, room(count), count);
      case Order.Read(String name, long first, int count) ->
          share.read(name, first, room(count), count);
      case Order.SetUniform(var uniform) -> share.setUniform(uniform);
      case Order.Adopt(var provenance) -> share.adopt(provenance);
      case Order.Resume(var resumption) -> share.resume(resumption);
      case Order.Advance(long steps) -> share.advance(steps);
      case Order.Plain.PROJECT_ONTO_GAUSS_LAW -> share.projectOntoGaussLaw();
      case Order.Plain.OBSERVE -> share.observe();
      case Order.Plain.OBSERVE_AND_STEP -> share.observeAndStep();
      case Order.Plain.SHELLS -> share.shells();
      case Order.Plain.EPOCH -> share.epoch();
      case Order.Plain.RESUMPTION -> share.resumption();
      case Order.Plain.STEP_LIMITS -> share.stepLimits();
      case Order.Plain.CLOSE -> {
        share.close();
        simulations.remove(id);
      }
    }
  }

  private Simulation simulation(int id) {
    return Objects.requireNonNull(simulations.get(id), "no such simulation is open");
  }

  private double[] room(int count) {
    if (values.length < count) {
      values = new double[count];
    }
    return values;
  }
}
