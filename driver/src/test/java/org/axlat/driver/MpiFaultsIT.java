package org.axlat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.axlat.driver.Mpi.Transport;
import org.axlat.driver.cluster.Job;
import org.axlat.driver.cluster.Task;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Bad input, errors on one rank, and signals. */
class MpiFaultsIT {
  private static final int RANKS = 3;

  @TempDir Path folder;
  private Path config;
  private Path out;
  private Path statuses;

  @BeforeEach
  void writeConfig() {
    config = Axlat.config(folder, Axlat.SMALL);
    out = folder.resolve("out");
    statuses = folder.resolve("statuses");
  }

  /** Each rank runs under a shell that notes its status and hides it from the launcher. */
  private List<String> noting(Mpi mpi, Transport transport, String before) {
    String script = "(" + before + "\nexec \"$@\"); echo $? >>\"$0\"";
    return Axlat.words(mpi.command(RANKS, transport), "sh", "-c", script, statuses);
  }

  private void assertAllLeftWith(int status) throws IOException {
    assertEquals(Collections.nCopies(RANKS, "" + status), Files.readAllLines(statuses));
  }

  private static void assertSaidOnce(Axlat result, String... parts) {
    assertEquals(1, MpiJob.spoken(result).size(), result.err());
    new Axlat(result.status(), "", MpiJob.spoken(result).getFirst()).says(parts);
  }

  private void assertResumesAsIfUnbroken(String... assignments) throws IOException {
    List<String> end = Axlat.set("time.steps=" + (KillIT.savedStep(out) + 7));
    Path unbroken = folder.resolve("unbroken");
    Axlat.call("resume", out, end).succeeds();
    Axlat.call("run", config, "--out", unbroken, end, Axlat.set(assignments)).succeeds();
    Axlat.assertSameResults(unbroken, out);
  }

  @ParameterizedTest
  @EnumSource
  void badInputIsReportedOnceAndAllLeaveWithStatus2(Mpi mpi) throws Exception {
    List<String> launcher = noting(mpi, Transport.SHARED_MEMORY, "");
    List<String> run = Axlat.words("run", config, "--out", out, "--mpi", "--set", "time.dt=-1");
    assertSaidOnce(MpiJob.run(launcher, folder, Main.class, run), "time.dt");
    assertAllLeftWith(2);
  }

  @ParameterizedTest
  @EnumSource
  void theOtherFamilysLibraryIsRefused(Mpi mpi) throws Exception {
    mpi.other().assumeInstalled();
    List<String> launcher =
        noting(mpi, Transport.SHARED_MEMORY, "export AXLAT_MPI_LIBRARY=" + mpi.other().library);
    Axlat result = MpiJob.run(launcher, folder, Main.class, "run", config, "--out", out, "--mpi");
    assertSaidOnce(result, "does not match the launcher", mpi.title, "AXLAT_MPI_LIBRARY");
    assertAllLeftWith(2);
  }

  @ParameterizedTest
  @EnumSource
  void theRanksStayInStepThroughEveryKindOfRefusal(Mpi mpi) throws Exception {
    List<String> run = Axlat.words("run", config, "--out", out, "--overwrite");
    List<String> pole = Axlat.set("higgs=", "higgs.potential=log(phi2-100)");
    List<String> unsolvable =
        Axlat.set("chemical_potential=", "axion.scale=1e-8", "axion.mass=0", "initial.axion_dot=1");
    MpiScript script = new MpiScript(folder);
    script.add(run, "--no-such-option");
    script.add(run, "--set", "lattice.size=20000");
    script.add(run, "--set", "lattice.size=[8,2,2]");
    script.add("bench", "--size", 20000);
    script.add(run, pole);
    script.add(run, unsolvable);
    script.add(run);
    List<Axlat> results = script.run(mpi.command(RANKS, Transport.SHARED_MEMORY));
    assertEquals(2, results.get(0).says("--no-such-option").status());
    results
        .get(1)
        .isRefused("TB of memory", "on the node of rank 0, for its 3 ranks", "more nodes");
    results.get(2).isRefused("lattice.size is [8, 2, 2]", "3 ranks cannot share 2 x 2 rows");
    results.get(3).isRefused("--size is 20000", "for its 3 ranks");
    assertEquals(2, results.get(4).says("higgs.potential is not finite").status());
    results.get(5).fails("solve");
    results.get(6).succeeds();
    assertResumesAsIfUnbroken();
  }

  @ParameterizedTest
  @EnumSource
  void aFullDiskEndsAllRanksAndLeavesTheCheckpointWhole(Mpi mpi) throws Exception {
    String larger = "lattice.size=12";
    Axlat.run(config, out, larger, "time.steps=2").succeeds();
    // Room for the series and spectra, but not for a state, nor for MPI's shared memory.
    List<String> launcher = noting(mpi, Transport.LOOPBACK_TCP, "ulimit -f 80");
    Axlat result =
        MpiJob.run(launcher, folder, Main.class, "resume", out, "--set", "time.steps=5", "--mpi");
    result.says("cannot write", "state.arrow", "The checkpoint at step 2 is whole");
    assertAllLeftWith(1);
    assertResumesAsIfUnbroken(larger);
  }

  /** Rank 1 fails while the others wait for its ghosts, or after the work. */
  record Mishap(boolean midway) implements Task<Long> {
    @Override
    public Long runOn(Cluster cluster) {
      try (Simulation simulation =
          new Simulation(Lattice.cube(6, 1), Theory.of(1), new Stepping(0.1), 1, cluster)) {
        simulation.advance(midway && cluster.rank() == 1 ? 0 : 1);
        if (cluster.rank() == 1) {
          throw new OutOfMemoryError("a mishap");
        }
        return simulation.step();
      }
    }

    public static void main(String[] args) {
      Mishap mishap = new Mishap(Boolean.parseBoolean(args[0]));
      Job job = new Job(new PrintWriter(System.err, true, UTF_8), Main::describe);
      System.exit(job.run(List.of(Job.FLAG), crew -> crew.run(mishap) == 1 ? 0 : 3));
    }
  }

  @ParameterizedTest
  @CsvSource({"OPEN_MPI, true", "MPICH, true", "OPEN_MPI, false"})
  void anErrorOnAnotherRankEndsAll(Mpi mpi, boolean midway) throws Exception {
    Axlat result =
        MpiJob.run(mpi.command(RANKS, Transport.SHARED_MEMORY), folder, Mishap.class, midway);
    assertNotEquals(0, result.status());
    assertEquals(
        "axlat: rank 1: out of memory (a mishap)",
        MpiJob.spoken(result).getFirst().split(";", -1)[0]);
  }

  @ParameterizedTest
  @CsvSource({"OPEN_MPI, 0 1 2", "MPICH, 0 1 2", "OPEN_MPI, 2"})
  void sigtermGivesOneCheckpointAtOneStep(Mpi mpi, String signalled) throws Exception {
    List<String> run =
        Axlat.words("run", config, "--out", out, "--set", "time.steps=1e12", "--mpi");
    try (MpiJob job =
        MpiJob.start(noting(mpi, Transport.SHARED_MEMORY, ""), folder, Main.class, run)) {
      job.await(() -> Files.exists(out.resolve("spectra.arrow")));
      List<ProcessHandle> ranks = job.ranks(RANKS);
      for (String rank : signalled.split(" ", -1)) {
        assertTrue(ranks.get(Integer.parseInt(rank)).destroy());
      }
      Axlat result = job.result();
      assertSaidOnce(result, "stopped by a signal at step " + KillIT.savedStep(out), "--mpi");
    }
    assertAllLeftWith(128 + 15);
    assertFalse(Files.exists(out.resolve("state.previous.arrow")));
    assertResumesAsIfUnbroken();
  }
}
