package org.axlat.driver.console;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Turns SIGTERM, SIGINT and SIGHUP into a request that a run saves a checkpoint and stops. The JVM
 * then exits with 128 plus the signal's number. Outside the run loop a signal ends it at once.
 */
public final class StopSignal {
  /** How long a run that has stopped may take to say so. */
  private static final Duration LAST_WORDS = Duration.ofSeconds(5);

  /** Each run loop holds the read lock, so the write lock waits for all of them. */
  private static final ReentrantReadWriteLock LOOPS = new ReentrantReadWriteLock();

  private static final CountDownLatch COMMAND_ENDED = new CountDownLatch(1);
  private static volatile boolean received;

  private StopSignal() {}

  /** Starts listening; for the main method. */
  public static void listen() {
    Runtime.getRuntime().addShutdownHook(new Thread(StopSignal::awaitLoops, "axlat-stop"));
  }

  /** Ends the process; after a signal, with the signal's status. */
  public static void exit(int status) {
    COMMAND_ENDED.countDown();
    if (!received) {
      System.exit(status);
    }
  }

  public static boolean received() {
    return received;
  }

  /** Runs a loop that watches {@link #received}, and keeps the process alive until it ends. */
  public static void deferDuring(Runnable loop) {
    LOOPS.readLock().lock();
    try {
      loop.run();
    } finally {
      LOOPS.readLock().unlock();
    }
  }

  private static void awaitLoops() {
    boolean looping = LOOPS.getReadLockCount() > 0;
    received = true;
    LOOPS.writeLock().lock();
    try {
      if (looping) {
        var _ = COMMAND_ENDED.await(LAST_WORDS.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    } finally {
      LOOPS.writeLock().unlock();
    }
  }
}
