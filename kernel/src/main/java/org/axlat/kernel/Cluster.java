package org.axlat.kernel;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.axlat.kernel.internal.parallel.Ranks;
import org.axlat.kernel.internal.parallel.mpi.Launcher;
import org.axlat.kernel.internal.parallel.mpi.World;
import org.jspecify.annotations.Nullable;

/**
 * The processes, or ranks, that share one lattice.
 *
 * <p>All ranks must make the collective calls, those here and those of a {@link Simulation} on this
 * cluster, in the same order and from the thread that joined. So whatever depends on a clock, a
 * signal or a file is decided on one rank and {@link #broadcast}, or agreed by {@link #max}. A call
 * in which MPI reports an error throws a {@link java.io.UncheckedIOException}.
 */
public final class Cluster implements AutoCloseable {
  /**
   * What mpirun or srun has told a process.
   *
   * @param size the processes that it started
   * @param rank the number of this one, from 0
   * @param rankOnNode its number among those on its node
   */
  public record Launch(int size, int rank, int rankOnNode) {}

  /**
   * What a rank has sent in the work on lattices.
   *
   * @param bytes those of all its messages
   * @param messages those that went to one other rank
   * @param sums the sums and maxima over all ranks, of which one call takes several numbers
   */
  public record Traffic(long bytes, long messages, long sums) {
    /** Returns what was added since an earlier count. */
    public Traffic since(Traffic earlier) {
      return new Traffic(bytes - earlier.bytes, messages - earlier.messages, sums - earlier.sums);
    }
  }

  private static final Cluster ALONE = new Cluster(Ranks.ALONE);

  private final Ranks ranks;
  private final Ranks control;
  private final Ranks node;
  private final @Nullable World world;

  Cluster(Ranks ranks) {
    this.ranks = ranks;
    control = ranks;
    node = ranks;
    world = null;
  }

  private Cluster(World world) {
    ranks = world.lattice();
    control = world.control();
    node = world.node();
    this.world = world;
  }

  /** Returns this process by itself, which neither needs nor loads MPI. */
  public static Cluster alone() {
    return ALONE;
  }

  /**
   * Collective: starts MPI, which a process can do once. The library is the one that the variable
   * AXLAT_MPI_LIBRARY names, or else the launcher's: Open MPI, or one of the MPICH family.
   *
   * @throws IllegalStateException if it is missing or is not the launcher's, with what to do
   */
  public static Cluster join() {
    return new Cluster(World.join(System.getenv()));
  }

  /** Returns what a launcher has told this process, if one started it. It does not load MPI. */
  public static Optional<Launch> launch() {
    Map<String, String> variables = System.getenv();
    return Launcher.of(variables)
        .map(l -> new Launch(l.size(variables), l.rank(variables), l.rankOnNode(variables)));
  }

  /** Returns the number of ranks. */
  public int size() {
    return ranks.size();
  }

  /** Returns the number of this rank, from 0. */
  public int rank() {
    return ranks.rank();
  }

  /** Returns the number of ranks on this rank's node, itself included. */
  public int ranksOnNode() {
    return node.size();
  }

  /** Returns this rank's share of the processors that it may run on, and at least 1. */
  public int processors() {
    return Math.max(
        1,
        world == null
            ? Runtime.getRuntime().availableProcessors() / node.size()
            : (int) world.cores());
  }

  /** Returns the name and version of the MPI library, if one is in use. */
  public Optional<String> library() {
    return Optional.ofNullable(world).map(World::version);
  }

  /** Returns this rank's traffic so far. */
  public Traffic traffic() {
    return world == null
        ? new Traffic(0, 0, 0)
        : new Traffic(world.bytesSent(), world.messagesSent(), world.reductions());
  }

  /** Collective: returns the bytes that one rank gives. Those of the others are ignored. */
  public byte[] broadcast(int from, byte[] bytes) {
    Require.that(from >= 0 && from < size(), "from", from, "a rank, from 0 to " + (size() - 1));
    int length = (int) max(rank() == from ? bytes.length : 0);
    long[] words = new long[Math.ceilDiv(length, Long.BYTES)];
    ByteBuffer buffer = ByteBuffer.allocate(words.length * Long.BYTES);
    if (rank() == from) {
      buffer.put(0, bytes).asLongBuffer().get(words);
    }
    control.sum(words, words.length);
    buffer.asLongBuffer().put(words);
    return Arrays.copyOf(buffer.array(), length);
  }

  /** Collective: returns the largest of the ranks' values. */
  public long max(long value) {
    long[] values = {value};
    control.max(values, 1);
    return values[0];
  }

  /**
   * As {@link #max(long)}, for a rank that has failed and cannot know where the others are. It is
   * safe even while they wait for it inside a call of a simulation.
   *
   * @return nothing if they did not all come in time; only {@link #abort} may then follow
   */
  public OptionalLong max(long value, Duration patience) {
    if (world == null) {
      return OptionalLong.of(max(value));
    }
    long[] values = {value};
    return world.maxWithin(values, patience.toNanos())
        ? OptionalLong.of(values[0])
        : OptionalLong.empty();
  }

  /** Collective: returns the sum of the values of the ranks on this rank's node. */
  public long sumOnNode(long value) {
    long[] values = {value};
    node.sum(values, 1);
    return values[0];
  }

  /** Collective: returns once all ranks have called it. */
  public void barrier() {
    var _ = max(0);
  }

  /** Ends the processes of all ranks at once, with an exit status. It does not return. */
  public void abort(int status) {
    if (world != null) {
      world.abort(status);
    }
    Runtime.getRuntime().halt(status);
  }

  /** Collective: ends MPI. Launchers take a process that leaves without it for one that failed. */
  @Override
  public void close() {
    if (world != null) {
      world.close();
    }
  }

  Ranks ranks() {
    return ranks;
  }
}
