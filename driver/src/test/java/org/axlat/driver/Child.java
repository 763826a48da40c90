package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;

/** The program in a process of its own, with this JVM's flags. Closing it kills it. */
record Child(Process process, Path log) implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  static Child start(Path logFolder, Object... arguments) throws IOException {
    return startUnder(List.of(), logFolder, arguments);
  }

  /** The wrapper is a command that ends by executing its remaining arguments. */
  static Child startUnder(List<String> wrapper, Path logFolder, Object... arguments)
      throws IOException {
    Path log = Files.createTempFile(logFolder, "process", ".log");
    List<String> command =
        Axlat.words(
            wrapper,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            ManagementFactory.getRuntimeMXBean().getInputArguments(),
            List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()),
            List.of(arguments));
    return new Child(
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start(),
        log);
  }

  /** Waits for a condition, which must come about while the process lives. */
  void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertTrue(process.isAlive() && System.nanoTime() < deadline, Files.readString(log));
      Thread.sleep(Duration.ofNanos(200_000));
    }
  }

  void signal(String name) throws Exception {
    String kill = "kill -" + name + " " + process.pid();
    assertEquals(0, new ProcessBuilder("sh", "-c", kill).start().waitFor());
  }

  Axlat result() throws Exception {
    assertTrue(process.waitFor(PATIENCE), "the process hangs");
    return new Axlat(process.exitValue(), "", Files.readString(log));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
