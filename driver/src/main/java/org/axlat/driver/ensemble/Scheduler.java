package org.axlat.driver.ensemble;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.axlat.driver.config.Config;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.FailureException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Progress;
import org.axlat.driver.memory.Demand;
import org.axlat.driver.memory.Memory;
import org.axlat.driver.results.FolderLock;
import org.axlat.driver.results.RunFolder;
import org.axlat.driver.run.Runner;
import org.jspecify.annotations.Nullable;

/**
 * Brings members to their last step, side by side where the lattice is small. A member that another
 * process is running goes to the back of the queue, and is taken over if that process dies.
 */
public final class Scheduler {
  /** With fewer sites to a thread, threads do better on a member each. */
  private static final long SITES_PER_THREAD = 64 * 64 * 64;

  private static final Duration RETRY_AFTER = Duration.ofMillis(500);

  private final int threads;
  private final Messages messages;
  private final Messages warnings;
  private final Consumer<Path> afterMember;
  private final Deque<Member> queue = new ArrayDeque<>();
  private final Set<Integer> foundBusy = new HashSet<>();
  private boolean saidWaiting;
  private int finished;
  private @Nullable Throwable failure;

  /** {@code afterMember} gets the folder of each member that this process finishes. */
  public Scheduler(int threads, Messages messages, PrintWriter err, Consumer<Path> afterMember) {
    this.threads = threads;
    this.messages = messages;
    this.warnings = new Messages(err, true);
    this.afterMember = afterMember;
  }

  /** Runs one member on all threads, and refuses one that another process is running. */
  public void finish(Member member) {
    if (!member.isFinished()) {
      run(member, new Runner(threads, messages));
    }
  }

  /** Returns once all are finished. After a failure no more are begun. */
  public void finishAll(List<Member> members) {
    members.stream().filter(member -> !member.isFinished()).forEach(queue::add);
    finished = members.size() - queue.size();
    if (queue.isEmpty()) {
      return;
    }
    int lanes = sideBySide(queue.getFirst().config(), queue.size(), threads);
    messages.note(
        "Running " + queue.size() + " of " + members.size() + " members, " + lanes + " at a time");
    // A lone lane shows each member's own progress; several would overwrite each other's.
    Messages ofMember = lanes == 1 ? messages : warnings;
    Messages ofEnsemble = lanes == 1 ? warnings : messages;
    try (Progress progress = ofEnsemble.progress("member", finished, members.size(), 0)) {
      List<Thread> workers = new ArrayList<>();
      for (int lane = 0; lane < lanes; lane++) {
        Runner runner = new Runner((threads + lane) / lanes, ofMember, /* warnsOfHealth= */ false);
        workers.add(Thread.ofPlatform().name("axlat-member").start(() -> work(runner, progress)));
      }
      for (Thread worker : workers) {
        worker.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(new FailureException("interrupted", e));
    }
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  static int sideBySide(Config config, int members, int threads) {
    long threadsEach = Math.clamp(config.lattice().sites() / SITES_PER_THREAD, 1, threads);
    long bytesEach = Demand.of(config, (int) threadsEach).bytes();
    long fitting = Memory.available() / 2 / bytesEach;
    return Math.clamp(Math.min(threads / threadsEach, fitting), 1, members);
  }

  private void work(Runner runner, Progress progress) {
    try {
      for (Member member = next(); member != null; member = next()) {
        if (member.isFinished() || tryToRun(member, runner)) {
          countFinished(progress);
        } else if (putBack(member)) {
          LockSupport.parkNanos(RETRY_AFTER.toNanos());
        }
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  /** Returns false if another process has the member. */
  private boolean tryToRun(Member member, Runner runner) {
    RunFolder folder = new RunFolder(member.path());
    boolean wasStarted = folder.holdsRun();
    try {
      run(member, runner);
      return true;
    } catch (BadInputException e) {
      // If the run is new, the process that began it may be another. A true refusal comes again.
      if (e instanceof FolderLock.BusyException || (!wasStarted && folder.holdsRun())) {
        return false;
      }
      throw e;
    }
  }

  private void run(Member member, Runner runner) {
    try {
      runner.startOrResume(member.config(), member.path());
    } catch (FailureException e) {
      throw new FailureException(
          "member "
              + member.index()
              + ": "
              + e.getMessage()
              + ". The same ensemble command goes on where the members stopped",
          e);
    }
    afterMember.accept(member.path());
    runner.messages().note("Finished member " + member.index());
  }

  private synchronized @Nullable Member next() {
    return failure == null ? queue.poll() : null;
  }

  /** Returns whether it was busy before, so that nothing is left but to wait. */
  private synchronized boolean putBack(Member member) {
    queue.add(member);
    boolean again = !foundBusy.add(member.index());
    if (again && !saidWaiting) {
      saidWaiting = true;
      messages.note("Waiting for members that other processes are running");
    }
    return again;
  }

  private synchronized void countFinished(Progress progress) {
    progress.update(++finished);
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
  }
}
