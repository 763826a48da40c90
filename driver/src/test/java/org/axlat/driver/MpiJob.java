package org.axlat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;

/** Ranks under a launcher, with this JVM's flags. Closing it kills them all. */
record MpiJob(Child launcher) implements AutoCloseable {
  /** The wrapper is a command that ends by executing its remaining arguments. */
  static MpiJob start(List<String> wrapper, Path logFolder, Class<?> main, Object... arguments)
      throws IOException {
    Path log = Files.createTempFile(logFolder, "ranks", ".log");
    List<String> command =
        Axlat.words(
            wrapper,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            ManagementFactory.getRuntimeMXBean().getInputArguments(),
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

  Axlat result() throws Exception {
    if (!launcher.process().waitFor(Duration.ofMinutes(10))) {
      throw new AssertionError("the ranks hang: " + Files.readString(launcher.log()));
    }
    return launcher.result();
  }

  /** Returns the process of a rank that is running. */
  ProcessHandle rank(int rank) throws IOException {
    for (ProcessHandle process : launcher.process().descendants().toList()) {
      byte[] environment = Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ"));
      String variables = "\0" + new String(environment, UTF_8);
      if (variables.contains("\0OMPI_COMM_WORLD_RANK=" + rank + "\0")
          || variables.contains("\0PMI_RANK=" + rank + "\0")) {
        return process;
      }
    }
    throw new AssertionError("rank " + rank + " is not running");
  }

  @Override
  public void close() {
    launcher.process().descendants().forEach(ProcessHandle::destroyForcibly);
    launcher.close();
  }
}
