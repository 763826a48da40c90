package org.axlat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** Ranks under a launcher, with this JVM's flags. Closing it kills them all. */
final class MpiJob implements AutoCloseable {
  /** On a tiny lattice C2 would take most of the time, once on every rank. */
  private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Child launcher;
  private final List<ProcessHandle> ranks = new ArrayList<>();

  private MpiJob(Child launcher) {
    this.launcher = launcher;
  }

  /** The wrapper is a command that ends by executing its remaining arguments. */
  static MpiJob start(List<String> wrapper, Path logFolder, Class<?> main, Object... arguments)
      throws IOException {
    return startWith(QUICK_START, wrapper, logFolder, main, arguments);
  }

  static MpiJob startWith(
      List<String> flags, List<String> wrapper, Path logFolder, Class<?> main, Object... arguments)
      throws IOException {
    Path log = Files.createTempFile(logFolder, "ranks", ".log");
    List<String> command =
        Axlat.words(
            wrapper,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            ManagementFactory.getRuntimeMXBean().getInputArguments(),
            flags,
            List.of("-XX:-UsePerfData", "-cp", System.getProperty("java.class.path")),
            main.getName(),
            List.of(arguments));
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    return new MpiJob(new Child(process, log));
  }

  static Axlat run(List<String> wrapper, Path logFolder, Class<?> main, Object... arguments)
      throws Exception {
    try (MpiJob job = start(wrapper, logFolder, main, arguments)) {
      return job.result();
    }
  }

  void await(Callable<Boolean> condition) throws Exception {
    launcher.await(condition);
  }

  /** Returns the errors in a job's output, without its notes and the launcher's own lines. */
  static List<String> spoken(Axlat result) {
    return result.err().lines().filter(line -> line.matches("axlat: (?!warning).*")).toList();
  }

  /** Waits for the launcher, and for the ranks that were looked up, which may outlive it. */
  Axlat result() throws Exception {
    if (!launcher.process().waitFor(PATIENCE)) {
      throw new AssertionError("the ranks hang: " + Files.readString(launcher.log()));
    }
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (ProcessHandle rank : ranks) {
      while (holdsFiles(rank)) {
        assertTrue(System.nanoTime() < deadline, "a rank has outlived its launcher");
        Thread.sleep(Duration.ofMillis(5));
      }
    }
    return launcher.result();
  }

  /** An orphan that nobody reaps seems alive for ever, but keeps only its first thread. */
  private static boolean holdsFiles(ProcessHandle process) {
    String status = read(process, "status");
    return process.isAlive() && !(status.contains("State:\tZ") && status.contains("Threads:\t1\n"));
  }

  /** Returns the JVMs of so many running ranks, in their order. */
  List<ProcessHandle> ranks(int count) {
    List<ProcessHandle> jvms =
        launcher.process().descendants().filter(p -> read(p, "comm").equals("java\n")).toList();
    for (int rank = ranks.size(); rank < count; rank++) {
      Pattern variable = Pattern.compile("(^|\0)(OMPI_COMM_WORLD_RANK|PMI_RANK)=" + rank + "\0");
      ranks.add(
          jvms.stream()
              .filter(jvm -> variable.matcher(read(jvm, "environ")).find())
              .findFirst()
              .orElseThrow(() -> new AssertionError("a rank is not running")));
    }
    return List.copyOf(ranks);
  }

  private static String read(ProcessHandle process, String name) {
    try {
      return new String(Files.readAllBytes(Path.of("/proc/" + process.pid(), name)), UTF_8);
    } catch (IOException _) {
      return "";
    }
  }

  @Override
  public void close() {
    launcher.process().descendants().forEach(ProcessHandle::destroyForcibly);
    ranks.forEach(ProcessHandle::destroyForcibly);
    launcher.close();
  }
}
