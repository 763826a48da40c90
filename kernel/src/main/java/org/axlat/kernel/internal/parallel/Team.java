package org.axlat.kernel.internal.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that run one task at a time, each with its own member number; the caller is member 0.
 *
 * <p>Members never wait for each other inside a task, so one that fails cannot hang the rest. A
 * call allocates nothing.
 */
public final class Team implements AutoCloseable {
  /** Long enough to bridge the phases of a step, short enough to free a core during output. */
  private static final long SPIN_NANOS = 200_000;

  private final Thread[] workers;
  private final long spinNanos;
  private final AtomicInteger unfinished = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile long round;
  private volatile boolean closed;
  private IntConsumer task = member -> {};
  private Thread caller = Thread.currentThread();

  /** Starts size − 1 threads. */
  public Team(int size) {
    // With more members than cores, a spinning thread would hold up the one that it waits for.
    spinNanos = size <= Runtime.getRuntime().availableProcessors() ? SPIN_NANOS : 0;
    workers = new Thread[size - 1];
    for (int i = 0; i < workers.length; i++) {
      int member = i + 1;
      workers[i] = Thread.ofPlatform().daemon().name("axlat-" + member).start(() -> serve(member));
    }
  }

  /** Returns the number of members. */
  public int size() {
    return workers.length + 1;
  }

  /** Runs the task on every member, waits for all, and rethrows the first failure. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the caller writes the round.
  public void run(IntConsumer task) {
    if (closed) {
      throw new IllegalStateException("the simulation is closed");
    }
    this.task = task;
    caller = Thread.currentThread();
    unfinished.set(workers.length);
    round++;
    wakeWorkers();
    attempt(0);
    boolean interrupted = false;
    for (long since = System.nanoTime(); unfinished.get() != 0; ) {
      interrupted |= pause(since);
    }
    if (interrupted) {
      caller.interrupt();
    }
    rethrow(failure.getAndSet(null));
  }

  private void serve(int member) {
    for (long served = 0; ; served++) {
      for (long since = System.nanoTime(); round == served; pause(since)) {
        if (closed) {
          return;
        }
      }
      attempt(member);
      if (unfinished.decrementAndGet() == 0) {
        LockSupport.unpark(caller);
      }
    }
  }

  private void attempt(int member) {
    try {
      task.accept(member);
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  /** Waits a little, and returns whether it had to clear an interrupt to do so. */
  private boolean pause(long since) {
    if (System.nanoTime() - since < spinNanos) {
      Thread.onSpinWait();
      return false;
    }
    LockSupport.park(this);
    return Thread.interrupted();
  }

  private void wakeWorkers() {
    for (Thread worker : workers) {
      LockSupport.unpark(worker);
    }
  }

  private static void rethrow(@Nullable Throwable thrown) {
    switch (thrown) {
      case null -> {}
      case RuntimeException exception -> throw exception;
      case Error error -> throw error;
      default -> throw new IllegalStateException(thrown);
    }
  }

  @Override
  public void close() {
    closed = true;
    wakeWorkers();
  }
}
