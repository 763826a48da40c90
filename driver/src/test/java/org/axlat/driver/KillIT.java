package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.axlat.driver.state.SavedState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills real processes with SIGKILL at 20 seeded moments. It is too long for the default tests:
 *
 * <pre>
 * scripts/mvn -Dquick -pl driver -am test -Dtest=KillIT -Dsurefire.failIfNoSpecifiedTests=false
 * </pre>
 */
class KillIT {
  private static final int KILLS = 20;
  private static final int STEPS = 100;
  private static final List<String> SETTINGS =
      Axlat.set(
          "lattice.size=[24,16,20]",
          "output.every=3",
          "output.spectra_every=25",
          "output.checkpoint_every=7");

  @TempDir Path folder;

  @Test
  void everyKilledRunResumesToTheSameBits() throws Exception {
    Path config = Axlat.config(folder, Axlat.SMALL);
    Random random = new Random(1);
    int inCheckpoints = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      Path out = folder.resolve("killed-" + kill);
      // Of every four, one dies before its first checkpoint and one is itself a resumed run.
      int step = kill % 4 == 0 ? -1 : 20 + random.nextInt(STEPS / 2);
      List<String> command = Axlat.words("run", config, "--out", out, SETTINGS);
      if (kill % 4 == 3) {
        Axlat.call(command, "--set", "time.steps=" + (1 + random.nextInt(19))).succeeds();
        command = Axlat.words("resume", out, SETTINGS);
      }
      // It has no end, so that it cannot finish while a busy machine holds this process up.
      try (Child child = Child.start(folder, command, "--set", "time.steps=1e12")) {
        child.await(() -> Files.exists(out.resolve("run.toml")) && savedStep(out) >= step);
        if (kill % 2 == 1) {
          child.await(() -> isWritingState(out));
        } else {
          Thread.sleep(Duration.ofMillis(random.nextInt(30)));
        }
        child.process().destroyForcibly();
        assertEquals(128 + 9, child.result().status(), "it must die of the signal");
      }
      inCheckpoints += isWritingState(out) ? 1 : 0;
      if (step >= 0) {
        Axlat.call("export", out.resolve("series.arrow")).succeeds();
      }
      long end = Math.max(STEPS, savedStep(out) + 1);
      List<String> length = Axlat.set("time.steps=" + end);
      Axlat.call("resume", out, length, "--threads", 1 + random.nextInt(3)).succeeds();
      Path unbroken = folder.resolve("unbroken-" + end);
      if (!Files.exists(unbroken)) {
        Axlat.call("run", config, "--out", unbroken, SETTINGS, length).succeeds();
      }
      Axlat.assertSameResults(unbroken, out);
    }
    System.out.println(inCheckpoints + " of " + KILLS + " kills fell within a checkpoint");
    assertTrue(inCheckpoints >= 3);
  }

  static long savedStep(Path out) {
    if (!Files.exists(out.resolve("state.arrow"))) {
      return -1;
    }
    try (SavedState state = SavedState.open(out.resolve("state.arrow"))) {
      return state.step();
    }
  }

  static boolean isWritingState(Path out) throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return files.anyMatch(file -> file.getFileName().toString().matches("state\\..*\\.partial"));
    }
  }
}
