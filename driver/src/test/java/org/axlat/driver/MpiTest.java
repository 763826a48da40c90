package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.Mpi.Transport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One run on each MPI that is installed, and what needs none. The Mpi*IT classes do the rest. */
class MpiTest {
  @TempDir Path folder;
  private Path out;
  private List<String> run;

  @BeforeEach
  void writeConfig() {
    out = folder.resolve("out");
    run = Axlat.words("run", Axlat.config(folder, Axlat.SMALL), "--out");
  }

  @ParameterizedTest
  @EnumSource
  void twoRanksGiveTheFilesOfOneProcessAndOneOfThemSpeaks(Mpi mpi) throws Exception {
    List<String> launcher = mpi.command(2, Transport.SHARED_MEMORY);
    Axlat result = MpiJob.run(launcher, folder, Main.class, run, out, "--mpi").succeeds();
    assertEquals(1, result.err().lines().filter(line -> line.startsWith("Finished")).count());
    result.says("with 2 ranks of " + mpi.title);
    Axlat.call(run, folder.resolve("alone")).succeeds();
    Axlat.assertSameResults(folder.resolve("alone"), out);
  }

  @Test
  void aMissingLibraryIsRefusedWithWhatToDo() throws Exception {
    List<String> named = List.of("env", "AXLAT_MPI_LIBRARY=" + folder.resolve("libmpi.so"));
    Axlat result = MpiJob.run(named, folder, Main.class, run, out, "--mpi");
    assertEquals(2, result.status());
    result.says("--mpi: no MPI library", "libmpi.so", "LD_LIBRARY_PATH", "AXLAT_MPI_LIBRARY");
    assertFalse(Files.exists(out));
  }

  @Test
  void ranksWithoutTheFlagAreToldOfItAndLoadNoLibrary() throws Exception {
    List<String> asIfLaunched =
        List.of("env", "PMI_SIZE=4", "PMI_RANK=0", "AXLAT_MPI_LIBRARY=" + folder.resolve("none"));
    MpiJob.run(asIfLaunched, folder, Main.class, run, out)
        .succeeds()
        .says("4 ranks were started without --mpi", "add --mpi");
  }

  @Test
  void theFlagTakesNoValue() {
    assertEquals(2, Axlat.call(run, out, "--mpi=true").says("--mpi").status());
  }
}
