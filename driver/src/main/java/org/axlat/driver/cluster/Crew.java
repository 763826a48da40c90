package org.axlat.driver.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.function.Supplier;
import org.axlat.driver.console.StopSignal;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Machine;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.jspecify.annotations.Nullable;

/** The ranks that a command has, as rank 0 sees them. One process is a crew of one. */
public final class Crew {
  private final Cluster cluster;
  private final @Nullable RollCall rollCall;
  private final int processors;
  private int opened;

  Crew(Cluster cluster, RollCall rollCall, int processors) {
    this.cluster = cluster;
    this.rollCall = cluster.size() > 1 ? rollCall : null;
    this.processors = processors;
  }

  private Crew() {
    cluster = Cluster.alone();
    rollCall = null;
    processors = cluster.processors();
  }

  public static Crew alone() {
    return new Crew();
  }

  public int size() {
    return cluster.size();
  }

  /** Returns the processors that every rank has to itself, and at least 1. */
  public int processors() {
    return processors;
  }

  /** Returns the name and version of the MPI library, if one is in use. */
  public Optional<String> library() {
    return cluster.library();
  }

  /** Has all ranks do a task, and returns what rank 0 finds. */
  public <T> T run(Task<T> task) {
    return ask(new Order.Run(task), () -> task.runOn(cluster));
  }

  /** Collective, for tasks: returns the text of the first rank that has one. */
  public static Optional<String> firstOf(Optional<String> own, Cluster cluster) {
    int first = (int) -cluster.max(own.isPresent() ? -cluster.rank() : -cluster.size());
    return first == cluster.size()
        ? Optional.empty()
        : Optional.of(new String(cluster.broadcast(first, own.orElse("").getBytes(UTF_8)), UTF_8));
  }

  /** See {@link Simulation#prepare(Lattice, Theory, Stepping, int)}. It refuses nothing. */
  public void prepare(Lattice lattice, Theory theory, Stepping stepping, int threads) {
    // Without C2 there is nothing to gain, and ranks would take each other's cores for it.
    if (size() > 1 && Machine.slowPathReason().isPresent()) {
      return;
    }
    try {
      perform(
          new Order.Prepare(lattice, theory, stepping, threads),
          () -> Simulation.prepare(lattice, theory, stepping, threads, cluster));
    } catch (IllegalArgumentException _) {
      // Whatever needs the lattice next meets the same refusal.
    }
  }

  /** Makes a simulation, with so many threads on each rank, for the caller to close. */
  public SharedSimulation open(Lattice lattice, Theory theory, Stepping stepping, int threads) {
    int id = opened++;
    return ask(
        new Order.Open(id, lattice, theory, stepping, threads),
        () ->
            new SharedSimulation(
                this, id, new Simulation(lattice, theory, stepping, threads, cluster)));
  }

  /** Runs a loop that watches {@link #isAskedToStop}, and keeps all ranks alive until it ends. */
  public void deferSignalsDuring(Runnable loop) {
    StopSignal.deferDuring(
        () -> {
          tell(new Order.DeferSignals(true));
          try {
            loop.run();
          } finally {
            tell(new Order.DeferSignals(false));
          }
        });
  }

  /** Returns whether any rank has had a signal to stop. */
  public boolean isAskedToStop() {
    return StopSignal.received() || (rollCall != null && rollCall.signalled());
  }

  /** Has the other ranks do the work of which this rank's part is given. */
  <T> T ask(Order.Work work, Supplier<T> ownPart) {
    tell(work);
    return rollCall == null ? ownPart.get() : rollCall.after(ownPart);
  }

  void perform(Order.Work work, Runnable ownPart) {
    tell(work);
    if (rollCall == null) {
      ownPart.run();
    } else {
      rollCall.after(ownPart);
    }
  }

  void tell(Order order) {
    if (rollCall != null) {
      var _ = rollCall.orAbort(() -> cluster.broadcast(0, Wire.encode(order)));
    }
  }
}
