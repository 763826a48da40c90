package org.axlat.kernel.internal.parallel.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.axlat.kernel.internal.parallel.mpi.CFunction.INT;
import static org.axlat.kernel.internal.parallel.mpi.CFunction.POINTER;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.axlat.kernel.internal.parallel.Ranks;

/**
 * The ranks of one MPI communicator. MPI's own waits spin without end, so everything here begins
 * without blocking, and is then polled ever more rarely.
 */
final class Communicator implements Ranks {
  /** Counts are ints, so longer messages go in pieces. */
  private static final long PIECE_BYTES = 1 << 30;

  /** A nap is this share of the wait so far, and so adds no more than that to it. */
  private static final int NAP_SHARE = 16;

  private static final long LONGEST_NAP_NANOS = 1_000_000;

  private final Library library;
  private final Family family;
  private final long communicator;
  private final int size;
  private final int rank;
  private final CFunction send;
  private final CFunction receive;
  private final CFunction reduce;
  private final CFunction test;
  private final long byteType;
  private final long longType;
  private final long sum;
  private final long max;
  private final MemorySegment flag = Arena.ofAuto().allocate(JAVA_INT);
  private final MemorySegment reduction = Arena.ofAuto().allocate(JAVA_LONG);

  /** MPI knows only their addresses, which would not keep them from the garbage collector. */
  private final List<MemorySegment> buffersInFlight = new ArrayList<>();

  private MemorySegment words = MemorySegment.NULL;
  private MemorySegment requests = Arena.ofAuto().allocate(JAVA_LONG, 16);
  private int begun;
  private long spinNanos;
  private long bytesSent;
  private long messagesSent;
  private long reductions;

  Communicator(Library library, long communicator) {
    this.library = library;
    this.communicator = communicator;
    family = library.family();
    ValueLayout handle = family.handle;
    send = library.function("MPI_Isend", POINTER, INT, handle, INT, INT, handle, POINTER);
    receive = library.function("MPI_Irecv", POINTER, INT, handle, INT, INT, handle, POINTER);
    reduce =
        library.function("MPI_Iallreduce", POINTER, POINTER, INT, handle, handle, handle, POINTER);
    test = library.function("MPI_Testall", INT, POINTER, POINTER, POINTER);
    byteType = library.handle(Family.Handle.BYTE);
    longType = library.handle(Family.Handle.INT64);
    sum = library.handle(Family.Handle.SUM);
    max = library.handle(Family.Handle.MAX);
    size = ask("MPI_Comm_size");
    rank = ask("MPI_Comm_rank");
  }

  private int ask(String name) {
    CFunction function = library.function(name, family.handle, POINTER);
    library.check(function, function.callWith(communicator, flag.address()));
    return flag.get(JAVA_INT, 0);
  }

  /** Sets how long a wait keeps its core before it starts to nap. */
  void spinFor(long nanos) {
    spinNanos = nanos;
  }

  long bytesSent() {
    return bytesSent;
  }

  long messagesSent() {
    return messagesSent;
  }

  long reductions() {
    return reductions;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public void sum(long[] values, int count) {
    var _ = reduce(sum, values, count, Long.MAX_VALUE);
  }

  @Override
  public void max(long[] values, int count) {
    var _ = reduce(max, values, count, Long.MAX_VALUE);
  }

  /** Returns false if the others did not come in time, after which it is of no further use. */
  boolean maxWithin(long[] values, int count, long nanos) {
    return reduce(max, values, count, nanos);
  }

  private boolean reduce(long operation, long[] values, int count, long patienceNanos) {
    if (words.byteSize() < (long) count * Long.BYTES) {
      words = Arena.ofAuto().allocate(JAVA_LONG, count);
    }
    MemorySegment.copy(values, 0, words, JAVA_LONG, 0, count);
    reductions++;
    long request = reduction.address();
    library.check(
        reduce,
        reduce.call(
            family.inPlace, words.address(), count, longType, operation, communicator, request));
    if (!awaitEnd(reduction, 1, patienceNanos)) {
      return false;
    }
    MemorySegment.copy(words, JAVA_LONG, 0, values, 0, count);
    return true;
  }

  @Override
  public void send(int to, MemorySegment buffer, long bytes) {
    begin(send, to, buffer, bytes);
    bytesSent += bytes;
    messagesSent++;
  }

  @Override
  public void receive(int from, MemorySegment buffer, long bytes) {
    begin(receive, from, buffer, bytes);
  }

  private void begin(CFunction function, int peer, MemorySegment buffer, long bytes) {
    Objects.checkIndex(peer, size);
    Objects.checkFromIndexSize(0, bytes, buffer.byteSize());
    if (!buffer.isNative()) {
      throw new IllegalArgumentException("a message's buffer must be off the heap");
    }
    buffersInFlight.add(buffer);
    for (long done = 0; done < bytes; done += PIECE_BYTES) {
      long count = Math.min(PIECE_BYTES, bytes - done);
      long start = buffer.address() + done;
      library.check(
          function, function.call(start, count, byteType, peer, 0, communicator, nextRequest()));
    }
  }

  private long nextRequest() {
    long offset = begun++ * family.handle.byteSize();
    if (offset == requests.byteSize()) {
      requests = Arena.ofAuto().allocate(2 * offset, Long.BYTES).copyFrom(requests);
    }
    return requests.address() + offset;
  }

  @Override
  public void progress() {
    if (begun > 0 && haveEnded(requests, begun)) {
      begun = 0;
    }
  }

  @Override
  public void await() {
    if (begun > 0) {
      var _ = awaitEnd(requests, begun, Long.MAX_VALUE);
      begun = 0;
    }
    buffersInFlight.clear();
  }

  private boolean awaitEnd(MemorySegment pending, int count, long patienceNanos) {
    long since = System.nanoTime();
    boolean interrupted = false;
    boolean ended = haveEnded(pending, count);
    for (long waited = 0; !ended && waited < patienceNanos; waited = System.nanoTime() - since) {
      if (waited > spinNanos) {
        LockSupport.parkNanos(Math.min(waited / NAP_SHARE, LONGEST_NAP_NANOS));
        interrupted |= Thread.interrupted();
      }
      ended = haveEnded(pending, count);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return ended;
  }

  private boolean haveEnded(MemorySegment pending, int count) {
    library.check(
        test, test.call(count, pending.address(), flag.address(), family.ignoreStatuses, 0, 0, 0));
    return flag.get(JAVA_INT, 0) != 0;
  }
}
