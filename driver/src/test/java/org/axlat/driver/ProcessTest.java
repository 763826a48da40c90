package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.files.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a real process shows: signals, the lock, and a disk that takes no more. */
@Tag("long")
class ProcessTest {
  private static final List<String> ENDLESS = Axlat.set("time.steps=1e12");

  @TempDir Path folder;
  private Path config;
  private Path out;

  @BeforeEach
  void writeConfig() {
    config = Axlat.config(folder, Axlat.SMALL);
    out = folder.resolve("out");
  }

  private long savedStep() {
    return Long.parseLong(Table.read(out.resolve("state.arrow")).metadata().get("axlat.step"));
  }

  private void assertResumesAsIfUnbroken(String... assignments) throws IOException {
    List<String> settings = Axlat.set("time.steps=" + (savedStep() + 7));
    Path unbroken = folder.resolve("unbroken");
    Axlat.call("resume", out, settings).succeeds();
    Axlat.call("run", config, "--out", unbroken, settings, Axlat.set(assignments)).succeeds();
    Axlat.assertSameResults(unbroken, out);
  }

  /** A shell's background jobs ignore SIGINT, and their children inherit that. */
  private static boolean ignores(int signal) throws IOException {
    Path status = Path.of("/proc/self/status");
    return Files.exists(status)
        && Files.readAllLines(status).stream()
            .filter(line -> line.startsWith("SigIgn:"))
            .map(line -> Long.parseUnsignedLong(line.substring("SigIgn:".length()).strip(), 16))
            .anyMatch(mask -> (mask >> (signal - 1) & 1) == 1);
  }

  @ParameterizedTest
  @CsvSource({"TERM, 15", "INT, 2"})
  void aSignalSavesACheckpoint(String signal, int number) throws Exception {
    assumeFalse(ignores(number));
    try (Child child = Child.start(folder, "run", config, "--out", out, ENDLESS)) {
      child.await(() -> Files.exists(out.resolve("spectra.arrow")));
      child.signal(signal);
      Axlat result = child.result().says("stopped by a signal at step " + savedStep(), "resume");
      assertEquals(128 + number, result.status());
    }
    assertResumesAsIfUnbroken();
  }

  @Test
  void aRunThatIsGoingOnCheckpointsByTheClockAndCanBeReadButNotWritten() throws Exception {
    String often = "output.checkpoint_seconds=0.05";
    try (Child child = Child.start(folder, "run", config, "--out", out, ENDLESS, "--set", often)) {
      child.await(() -> Files.exists(out.resolve("state.previous.arrow")));
      Axlat.resume(out).isRefused("is in use");
      Axlat.call("run", config, "--out", out, "--overwrite").isRefused("is in use");
      for (String name : List.of("series.arrow", "spectra.arrow", "state.arrow")) {
        assertTrue(Axlat.call("export", out.resolve(name)).succeeds().out().lines().count() > 1);
      }
    }
    assertResumesAsIfUnbroken(often);
  }

  @Test
  void aDiskThatFillsUpLeavesTheCheckpointWhole() throws Exception {
    String larger = "lattice.size=12";
    Axlat.run(config, out, larger, "time.steps=2").succeeds();
    // Room for the series and spectra, but not for a state.
    List<String> limited = List.of("sh", "-c", "ulimit -f 80 && exec \"$@\"", "sh");
    try (Child child = Child.startUnder(limited, folder, "resume", out, "--set", "time.steps=5")) {
      child.result().fails("cannot write", "state.arrow", "The checkpoint at step 2 is whole");
    }
    try (Stream<Path> files = Files.list(out)) {
      assertTrue(files.noneMatch(file -> file.toString().endsWith(".partial")));
    }
    assertEquals(2, savedStep());
    assertResumesAsIfUnbroken(larger);
  }
}
