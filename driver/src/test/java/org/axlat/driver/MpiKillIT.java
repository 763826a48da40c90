package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.axlat.driver.Mpi.Transport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One run loses a rank to SIGKILL 20 times, and goes on each time with other ranks and MPIs. */
class MpiKillIT {
  private static final int KILLS = 20;
  private static final List<String> SETTINGS =
      Axlat.set("lattice.size=[8,7,5]", "output.every=3", "output.checkpoint_every=4");

  @TempDir Path folder;

  @Test
  void itEndsInTheBitsOfAnUnbrokenRun() throws Exception {
    Path config = Axlat.config(folder, Axlat.SMALL);
    Path out = folder.resolve("killed");
    Random random = new Random(15);
    for (int kill = 0; kill < KILLS; kill++) {
      int size = 2 + random.nextInt(3);
      Mpi mpi = random.nextBoolean() ? Mpi.OPEN_MPI : Mpi.MPICH;
      Transport transport = random.nextBoolean() ? Transport.SHARED_MEMORY : Transport.LOOPBACK_TCP;
      // The first dies as soon as there is a folder. No run can end before its kill.
      long step = kill == 0 ? -1 : KillIT.savedStep(out) + 1 + random.nextInt(8);
      List<String> command =
          Axlat.words(
              kill == 0 ? List.of("run", config, "--out", out, SETTINGS) : List.of("resume", out),
              List.of("--set", "time.steps=1e12", "--mpi"));
      try (MpiJob job = MpiJob.start(mpi.command(size, transport), folder, Main.class, command)) {
        job.await(() -> Files.exists(out.resolve("run.toml")) && KillIT.savedStep(out) >= step);
        ProcessHandle victim = job.ranks(size).get(random.nextInt(size));
        if (kill % 2 == 1) {
          job.await(() -> KillIT.isWritingState(out));
        } else {
          Thread.sleep(Duration.ofMillis(random.nextInt(50)));
        }
        assertTrue(victim.destroyForcibly());
        assertNotEquals(0, job.result().status());
      }
    }
    List<String> end = Axlat.set("time.steps=" + (KillIT.savedStep(out) + 9));
    List<String> launcher = Mpi.OPEN_MPI.command(2, Transport.SHARED_MEMORY);
    MpiJob.run(launcher, folder, Main.class, "resume", out, end, "--mpi").succeeds();
    Path unbroken = folder.resolve("unbroken");
    Axlat.call("run", config, "--out", unbroken, SETTINGS, end).succeeds();
    Axlat.assertSameResults(unbroken, out);
  }
}
