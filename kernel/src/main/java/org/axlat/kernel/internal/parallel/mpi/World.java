package org.axlat.kernel.internal.parallel.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.axlat.kernel.internal.parallel.mpi.CFunction.INT;
import static org.axlat.kernel.internal.parallel.mpi.CFunction.POINTER;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.axlat.kernel.internal.parallel.Cores;
import org.axlat.kernel.internal.parallel.Ranks;

/** MPI from its start to its end, which a process can have once. */
public final class World implements AutoCloseable {
  private static final long QUIET_MILLIS = 250;

  private static final int THREAD_FUNNELED = 1;
  private static final int THREAD_SERIALIZED = 2;

  /** A rank with a core of its own loses nothing by spinning through the waits of a step. */
  private static final long SPIN_NANOS = 2_000_000;

  /** One that shares its core would hold up the rank that it waits for. */
  private static final long CROWDED_SPIN_NANOS = 20_000;

  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private final Library library;
  private final long everyone;
  private final Communicator lattice;
  private final Communicator control;
  private final Communicator node;
  private final double cores;
  private boolean closed;

  private World(Library library, Arena arena) {
    this.library = library;
    ValueLayout handle = library.family().handle;
    everyone = library.handle(Family.Handle.COMM_WORLD);
    MemorySegment result = arena.allocate(JAVA_LONG);
    run(
        library.function("MPI_Init_thread", POINTER, POINTER, INT, POINTER),
        0,
        0,
        THREAD_SERIALIZED,
        result.address());
    if (result.get(JAVA_INT, 0) < THREAD_FUNNELED) {
      throw new IllegalStateException(
          library.version() + " was built without threads; use an MPI that allows them");
    }
    run(
        library.function("MPI_Comm_set_errhandler", handle, handle),
        everyone,
        library.handle(Family.Handle.ERRORS_RETURN));
    lattice = new Communicator(library, everyone);
    run(library.function("MPI_Comm_dup", handle, POINTER), everyone, result.address());
    control = new Communicator(library, handleIn(result));
    run(
        library.function("MPI_Comm_split_type", handle, INT, INT, handle, POINTER),
        everyone,
        library.family().sharedMemory,
        0,
        library.handle(Family.Handle.INFO_NULL),
        result.address());
    node = new Communicator(library, handleIn(result));
    cores = Cores.share(node);
    for (Communicator communicator : List.of(lattice, control, node)) {
      communicator.spinFor(cores < 1 ? CROWDED_SPIN_NANOS : SPIN_NANOS);
    }
  }

  /** Starts MPI, or throws an IllegalStateException that says what to do. */
  public static World join(Map<String, String> environment) {
    World world;
    try (SignalGuard guard = new SignalGuard();
        Arena arena = Arena.ofConfined()) {
      Library library = Library.load(environment);
      guard.restore();
      if (STARTED.getAndSet(true)) {
        throw new IllegalStateException("a process can join a cluster only once");
      }
      world = new World(library, arena);
    }
    int found = world.lattice.size();
    int started = Launcher.of(environment).map(l -> l.size(environment)).orElse(found);
    // A library that cannot talk to the launcher makes each process a world of its own.
    if (found < started) {
      world.close();
      throw world.library.mismatch(
          "it sees %s of the %s ranks that were started (under srun, try --mpi=pmix or --mpi=pmi2)"
              .formatted(found, started));
    }
    return world;
  }

  private void run(CFunction function, long... arguments) {
    library.check(function, function.callWith(arguments));
  }

  private long handleIn(MemorySegment result) {
    return library.family() == Family.MPICH ? result.get(JAVA_INT, 0) : result.get(JAVA_LONG, 0);
  }

  /** Returns all ranks, for the work on the lattice. */
  public Ranks lattice() {
    return lattice;
  }

  /** Returns all ranks again. These calls never meet those of {@link #lattice}. */
  public Ranks control() {
    return control;
  }

  /** Returns the ranks that share this one's memory. */
  public Ranks node() {
    return node;
  }

  /** Returns this rank's {@link Cores#share}. */
  public double cores() {
    return cores;
  }

  /** Returns the bytes that this rank has sent to others of {@link #lattice}. */
  public long bytesSent() {
    return lattice.bytesSent();
  }

  public long messagesSent() {
    return lattice.messagesSent();
  }

  public long reductions() {
    return lattice.reductions();
  }

  public String version() {
    return library.version();
  }

  /** As the max of {@link #control}, but returns false if the others do not come in time. */
  public boolean maxWithin(long[] values, long nanos) {
    return control.maxWithin(values, values.length, nanos);
  }

  /** Has the launcher end all ranks. */
  public void abort(int status) {
    library.function("MPI_Abort", library.family().handle, INT).callWith(everyone, status);
  }

  /** Collective. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      // MPI_Finalize would spin until the last rank comes.
      control.max(new long[1], 1);
      letAllLeaveTheLastCall();
      var _ = library.function("MPI_Finalize").callWith();
    }
  }

  /**
   * MPICH over TCP can hang as it finalizes. A rank that still polls lets another close its
   * connections, and then gets no answer when it closes its own.
   */
  private static void letAllLeaveTheLastCall() {
    try {
      Thread.sleep(QUIET_MILLIS);
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
  }
}
