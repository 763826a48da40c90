package org.axlat.kernel.internal.parallel;

import java.lang.foreign.MemorySegment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;

/**
 * Ranks as threads of one JVM, as strict as MPI may be: a send ends only once it is received. Calls
 * that do not match, and deadlocks, fail at once.
 */
public final class ThreadRanks implements Ranks {
  private final World world;
  private final int rank;
  private final Thread driver = Thread.currentThread();
  private final List<Message> begun = new ArrayList<>();

  private ThreadRanks(World world, int rank) {
    this.world = world;
    this.rank = rank;
  }

  /** Runs a body on each of some ranks, and rethrows the first failure. */
  public static void run(int size, Consumer<Ranks> body) {
    collect(
        size,
        ranks -> {
          body.accept(ranks);
          return true;
        });
  }

  /** The same, and returns each rank's result. */
  public static <T> List<T> collect(int size, Function<Ranks, T> body) {
    World world = new World(size);
    List<T> results = Collections.synchronizedList(new ArrayList<>());
    results.addAll(Collections.nCopies(size, null));
    for (int i = 0; i < size; i++) {
      int rank = i;
      Thread.ofPlatform()
          .daemon()
          .name("rank-" + rank)
          .start(
              () -> world.host(() -> results.set(rank, body.apply(new ThreadRanks(world, rank)))));
    }
    world.awaitEnd();
    return results;
  }

  @Override
  public int size() {
    return world.size;
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public void sum(long[] values, int count) {
    requireDriver();
    world.reduce("sum of " + count, Long::sum, values, count);
  }

  @Override
  public void max(long[] values, int count) {
    requireDriver();
    world.reduce("max of " + count, Math::max, values, count);
  }

  @Override
  public void send(int to, MemorySegment buffer, long bytes) {
    begin(world.link(rank, to).sends(), buffer, bytes);
  }

  @Override
  public void receive(int from, MemorySegment buffer, long bytes) {
    begin(world.link(from, rank).receives(), buffer, bytes);
  }

  private void begin(Queue<Message> queue, MemorySegment buffer, long bytes) {
    requireDriver();
    if (!buffer.isNative()) {
      throw new IllegalArgumentException("a message's buffer must be off the heap");
    }
    // Like MPI, go by the address: a confined buffer could be touched by its own thread only.
    Message message = new Message(unconfined(buffer.asSlice(0, bytes)));
    begun.add(message);
    world.post(queue, message);
  }

  @SuppressWarnings("restricted")
  private static MemorySegment unconfined(MemorySegment buffer) {
    return MemorySegment.ofAddress(buffer.address()).reinterpret(buffer.byteSize());
  }

  @Override
  public void progress() {
    requireDriver();
  }

  @Override
  public void await() {
    requireDriver();
    world.deliver(begun);
    begun.clear();
  }

  private void requireDriver() {
    if (Thread.currentThread() != driver) {
      throw new IllegalStateException("only the thread that drives a rank may call it");
    }
  }

  private static final class Message {
    final MemorySegment bytes;
    boolean done;

    Message(MemorySegment bytes) {
      this.bytes = bytes;
    }
  }

  private record Link(Queue<Message> sends, Queue<Message> receives) {}

  /** What the ranks share, under its own lock. */
  private static final class World {
    private static final long PATIENCE_MILLIS = 600_000;

    private final int size;
    private final List<Link> links = new ArrayList<>();
    private final List<BooleanSupplier> waiting = new ArrayList<>();
    private final List<long[]> operands = new ArrayList<>();
    private String collective = "";
    private long collectives;
    private int running;
    private Throwable failure;

    World(int size) {
      this.size = size;
      running = size;
      for (int i = 0; i < size * size; i++) {
        links.add(new Link(new ArrayDeque<>(), new ArrayDeque<>()));
      }
    }

    Link link(int from, int to) {
      if (from == to || Math.min(from, to) < 0 || Math.max(from, to) >= size) {
        throw new IllegalArgumentException("no message goes from rank " + from + " to " + to);
      }
      return links.get(from * size + to);
    }

    void host(Runnable body) {
      try {
        body.run();
        leave(null);
      } catch (RuntimeException | Error thrown) {
        leave(thrown);
      }
    }

    private synchronized void leave(Throwable thrown) {
      failure = failure == null ? thrown : failure;
      running--;
      notifyAll();
    }

    synchronized void awaitEnd() {
      long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
      while (running > 0 && System.currentTimeMillis() < deadline) {
        pause();
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      } else if (failure instanceof Error error) {
        throw error;
      } else if (running > 0) {
        throw new AssertionError(running + " ranks never ended");
      } else if (links.stream().anyMatch(l -> !l.sends().isEmpty() || !l.receives().isEmpty())) {
        throw new AssertionError("a message was begun at one end only");
      }
    }

    synchronized void reduce(String what, LongBinaryOperator operator, long[] values, int count) {
      if (!operands.isEmpty() && !what.equals(collective)) {
        throw new AssertionError("one rank calls a " + what + ", another a " + collective);
      }
      collective = what;
      operands.add(values);
      long round = collectives;
      if (operands.size() == size) {
        long[] result = new long[count];
        Arrays.setAll(
            result, i -> operands.stream().mapToLong(o -> o[i]).reduce(operator).orElseThrow());
        operands.forEach(operand -> System.arraycopy(result, 0, operand, 0, count));
        operands.clear();
        collectives++;
        notifyAll();
      }
      waitUntil(() -> collectives > round);
    }

    synchronized void post(Queue<Message> queue, Message message) {
      queue.add(message);
      for (Link link : links) {
        while (!link.sends().isEmpty() && !link.receives().isEmpty()) {
          Message send = link.sends().remove();
          Message receive = link.receives().remove();
          if (send.bytes.byteSize() != receive.bytes.byteSize()) {
            throw new AssertionError(
                send.bytes.byteSize() + " bytes were sent for " + receive.bytes.byteSize());
          }
          receive.bytes.copyFrom(send.bytes);
          send.done = true;
          receive.done = true;
        }
      }
      notifyAll();
    }

    synchronized void deliver(List<Message> messages) {
      waitUntil(() -> messages.stream().allMatch(message -> message.done));
    }

    private void waitUntil(BooleanSupplier condition) {
      waiting.add(condition);
      while (!condition.getAsBoolean()) {
        if (failure != null) {
          throw new IllegalStateException("another rank has failed");
        }
        if (waiting.size() == running
            && waiting.stream().noneMatch(BooleanSupplier::getAsBoolean)) {
          throw new AssertionError("deadlock: every rank that is left waits for another");
        }
        pause();
      }
      waiting.remove(condition);
    }

    @SuppressWarnings("WaitNotInLoop") // Its callers loop.
    private void pause() {
      try {
        wait(1000);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new AssertionError(interrupted);
      }
    }
  }
}
