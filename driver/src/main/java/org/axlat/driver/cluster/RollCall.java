package org.axlat.driver.cluster;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.axlat.driver.console.StopSignal;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.EvolutionException;

/**
 * After each call of the kernel the ranks tell each other how it went. A refusal that all of them
 * met goes on as it would in one process. Any other failure ends them all.
 */
final class RollCall {
  /** For so long a rank that has failed waits for the others, which may be waiting for it. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** What the kernel refuses it refuses on all ranks, so only a slow one can be missing. */
  private static final Duration PATIENCE_WITH_REFUSALS = Duration.ofSeconds(60);

  private static final int ABORT_STATUS = 1;

  /** The worst comes last. */
  private enum Answer {
    FINE,
    SIGNALLED,
    REFUSED,
    DIVERGED,
    OUT_OF_MEMORY,
    BROKEN;

    @SuppressWarnings("EnumOrdinal") // All ranks run the same build.
    long code() {
      return ordinal();
    }

    static Answer to(Throwable failure) {
      return switch (failure) {
        case IllegalArgumentException _ -> REFUSED;
        case EvolutionException _ -> DIVERGED;
        case OutOfMemoryError _ -> OUT_OF_MEMORY;
        default -> BROKEN;
      };
    }
  }

  private final Cluster cluster;
  private final Consumer<Throwable> lastWords;
  private boolean signalled;

  RollCall(Cluster cluster, Consumer<Throwable> lastWords) {
    this.cluster = cluster;
    this.lastWords = lastWords;
  }

  /** Collective: does this rank's part. It throws on all ranks or on none. */
  <T> T after(Supplier<T> part) {
    T result;
    try {
      result = part.get();
    } catch (RuntimeException | Error failure) {
      var _ = orAbort(() -> answerWith(failure));
      throw failure;
    }
    signalled |= orAbort(this::answerFine);
    return result;
  }

  void after(Runnable part) {
    var _ =
        after(
            () -> {
              part.run();
              return true;
            });
  }

  /** Returns whether any rank has had a signal. */
  private boolean answerFine() {
    long worst = cluster.max((StopSignal.received() ? Answer.SIGNALLED : Answer.FINE).code());
    if (worst > Answer.SIGNALLED.code()) {
      var _ = least(Answer.FINE.code());
      var _ = least(cluster.size());
      awaitAbort();
    }
    return worst == Answer.SIGNALLED.code();
  }

  /** Returns only if all ranks give the same answer. */
  private Answer answerWith(Throwable failure) {
    Answer answer = Answer.to(failure);
    boolean refusal = answer == Answer.REFUSED || answer == Answer.DIVERGED;
    OptionalLong worst = cluster.max(answer.code(), refusal ? PATIENCE_WITH_REFUSALS : PATIENCE);
    if (worst.isEmpty()) {
      abort(failure);
    } else if (least(answer.code()) != worst.getAsLong() || answer == Answer.BROKEN) {
      if (least(cluster.rank()) == cluster.rank()) {
        abort(failure);
      }
      awaitAbort();
    }
    return answer;
  }

  /** Runs a collective call of the control. If one fails, no other can follow. */
  <T> T orAbort(Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException | Error failure) {
      abort(failure);
      throw failure;
    }
  }

  private long least(long value) {
    return -cluster.max(-value);
  }

  /** The rank that aborts never comes to this barrier. */
  private void awaitAbort() {
    cluster.barrier();
  }

  /** Says why, and ends all ranks. */
  void abort(Throwable failure) {
    try {
      lastWords.accept(failure);
    } finally {
      cluster.abort(ABORT_STATUS);
    }
  }

  /** Returns whether any rank had a signal to stop by the last roll call. All get the same. */
  boolean signalled() {
    return signalled;
  }
}
