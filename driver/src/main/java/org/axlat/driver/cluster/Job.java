package org.axlat.driver.cluster;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.axlat.kernel.Cluster;

/**
 * This process's part in a command, from its start to its exit status.
 *
 * @param describe puts a failure into words
 */
public record Job(PrintWriter err, Function<Throwable, String> describe) {
  public static final String FLAG = "--mpi";

  private static final int BAD_INPUT = 2;

  /** The status after SIGTERM, for the ranks that it did not reach. */
  private static final int STOPPED = 128 + 15;

  /** A launcher may kill all ranks when one leaves, so the silent let the speaker go first. */
  private static final Duration RIGHT_OF_WAY = Duration.ofSeconds(2);

  private static final List<String> SHAREABLE = List.of("run", "resume", "bench");

  /**
   * Runs a command, on all ranks if its arguments ask for that. They are not parsed here, so that
   * rank 0 alone finds fault with them.
   */
  public int run(List<String> arguments, ToIntFunction<Crew> command) {
    boolean shared =
        arguments.stream().takeWhile(word -> !word.equals("--")).anyMatch(FLAG::equals);
    return shared ? runOnAllRanks(command) : runAlone(arguments, command);
  }

  /** Only a warning: a launcher may well start independent runs, each into its own folder. */
  private int runAlone(List<String> arguments, ToIntFunction<Crew> command) {
    Optional<String> name = arguments.stream().filter(word -> !word.startsWith("-")).findFirst();
    Cluster.Launch launch =
        name.filter(SHAREABLE::contains).flatMap(_ -> Cluster.launch()).orElse(null);
    if (launch != null && launch.size() > 1 && launch.rank() == 0) {
      say(
          "warning: %s ranks were started without %s, so each does all the work by itself; add %2$s to spread one lattice over them"
              .formatted(launch.size(), FLAG));
    }
    return command.applyAsInt(Crew.alone());
  }

  private int runOnAllRanks(ToIntFunction<Crew> command) {
    Cluster cluster;
    try {
      cluster = Cluster.join();
    } catch (IllegalStateException | UncheckedIOException e) {
      // Nodes may differ in what they have installed, so each node speaks.
      if (Cluster.launch().map(Cluster.Launch::rankOnNode).orElse(0) == 0) {
        say(FLAG + ": " + e.getMessage());
      } else {
        LockSupport.parkNanos(RIGHT_OF_WAY.toNanos());
      }
      return BAD_INPUT;
    }
    RollCall rollCall =
        new RollCall(
            cluster, failure -> say("rank " + cluster.rank() + ": " + describe.apply(failure)));
    try {
      int status = takePart(cluster, rollCall, command);
      cluster.close();
      return status != 0 && rollCall.signalled() ? STOPPED : status;
    } catch (RuntimeException | Error failure) {
      rollCall.abort(failure);
      throw failure;
    }
  }

  private static int takePart(Cluster cluster, RollCall rollCall, ToIntFunction<Crew> command) {
    int processors = (int) -cluster.max(-cluster.processors());
    if (cluster.rank() > 0) {
      return new Follower(cluster, rollCall).serve();
    }
    Crew crew = new Crew(cluster, rollCall, processors);
    int status = command.applyAsInt(crew);
    crew.tell(new Order.Leave(status));
    return status;
  }

  private void say(String line) {
    err.println("axlat: " + line);
    err.flush();
  }
}
