package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.axlat.driver.Mpi.Transport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranks write the very files of one process. No number of them divides 7 x 5 rows evenly. */
class MpiBitsIT {
  private static final List<String> OUTPUT =
      Axlat.set(
          "lattice.size=[10,7,5]",
          "time.steps=12",
          "output.snapshot_every=6",
          "output.probes=[[\"B_z\",3,6,4],[\"A_x\",0,0,0]]");

  /** The arguments of run, by name. */
  private static final Map<String, List<String>> STARTS = new LinkedHashMap<>();

  private static final Map<String, List<String>> ALL = new LinkedHashMap<>();

  @TempDir static Path alone;
  @TempDir Path folder;

  @BeforeAll
  static void runAlone() throws IOException {
    Path small = Files.writeString(alone.resolve("small.toml"), Axlat.SMALL);
    Path expanding = Files.writeString(alone.resolve("expanding.toml"), Axlat.EXPANDING);
    List<String> thermal =
        Axlat.set("initial.kind=thermal", "initial.temperature=1", "initial.trajectories=8");
    STARTS.put("thermal", Axlat.words(small, OUTPUT, thermal, "--threads", 2));
    STARTS.put("bunch-davies", Axlat.words(expanding, OUTPUT));
    ALL.putAll(STARTS);
    for (String name : CasesTest.cases()) {
      ALL.put(name, Axlat.words(Axlat.RESOURCES.resolve("cases/" + name + "/run.toml")));
    }
    ALL.put("vacuum", Axlat.words(small, OUTPUT));
    List<String> wave =
        Axlat.set(
            "initial=", "initial.kind=wave", "initial.mode=[1,-2,1]", "initial.amplitude=0.1");
    ALL.put("wave", Axlat.words(small, OUTPUT, wave, "--threads", 3));
    ALL.put("to-a-scale-factor", Axlat.words(expanding, Axlat.set("time.until_scale_factor=1.2")));
    ALL.put("changed-mu", Axlat.words(small, OUTPUT, from("thermal"), "--set", "time.dt=0.05"));
    List<String> finer = Axlat.set("lattice.size=[20,14,10]", "lattice.dx=0.5", "time.steps=2");
    ALL.put("interpolated", Axlat.words(expanding, finer, from("bunch-davies")));
    ALL.forEach((name, words) -> Axlat.call("run", words, "--out", alone.resolve(name)).succeeds());
  }

  private static List<String> from(String name) {
    Path state = alone.resolve(name).resolve("state.arrow");
    return Axlat.set("initial=", "initial.kind=file", "initial.path=" + state);
  }

  @ParameterizedTest
  @CsvSource({
    "OPEN_MPI, 2, LOOPBACK_TCP",
    "OPEN_MPI, 3, SHARED_MEMORY",
    "OPEN_MPI, 4, SHARED_MEMORY",
    "MPICH, 2, SHARED_MEMORY",
    "MPICH, 3, LOOPBACK_TCP",
    "MPICH, 4, SHARED_MEMORY"
  })
  void everyCaseAndStart(Mpi mpi, int ranks, Transport transport) throws Exception {
    assertSameFiles(ALL, mpi, ranks, transport);
  }

  @ParameterizedTest
  @CsvSource({
    "OPEN_MPI, 2, SHARED_MEMORY",
    "OPEN_MPI, 3, LOOPBACK_TCP",
    "OPEN_MPI, 4, LOOPBACK_TCP",
    "MPICH, 2, LOOPBACK_TCP",
    "MPICH, 3, SHARED_MEMORY",
    "MPICH, 4, LOOPBACK_TCP"
  })
  void theDrawnStartsOverTheOtherTransport(Mpi mpi, int ranks, Transport transport)
      throws Exception {
    assertSameFiles(STARTS, mpi, ranks, transport);
  }

  private void assertSameFiles(
      Map<String, List<String>> runs, Mpi mpi, int ranks, Transport transport) throws Exception {
    MpiScript script = new MpiScript(folder);
    runs.forEach((name, words) -> script.add("run", words, "--out", folder.resolve(name)));
    // One run goes from one process to the ranks and back.
    Path relay = folder.resolve("relay");
    List<String> words =
        runs.get("bunch-davies").stream().map(w -> w.replace("steps=12", "steps=4")).toList();
    Axlat.call("run", words, "--out", relay).succeeds();
    script.add("resume", relay, "--set", "time.steps=8");
    for (Axlat result : script.run(mpi.command(ranks, transport))) {
      result.succeeds().says("with " + ranks + " ranks of " + mpi.title);
    }
    for (String name : runs.keySet()) {
      assertSameFiles(alone.resolve(name), folder.resolve(name));
    }
    Axlat.resume(relay, "time.steps=12").succeeds();
    Axlat.assertSameResults(alone.resolve("bunch-davies"), relay);
  }

  private static void assertSameFiles(Path expected, Path actual) throws IOException {
    assertEquals(files(expected), files(actual));
    for (Path file : files(expected)) {
      // The report names its folder.
      if (!file.endsWith("report.html")) {
        Path own = actual.resolve(file);
        assertEquals(-1, Files.mismatch(expected.resolve(file), own), own.toString());
      }
    }
  }

  private static List<Path> files(Path run) throws IOException {
    try (Stream<Path> files = Files.walk(run)) {
      return files.filter(Files::isRegularFile).map(run::relativize).sorted().toList();
    }
  }

  /** It is also the one test here whose ranks have thick shares, and loops that C2 has compiled. */
  @Test
  void ranksRunALatticeThatNoneOfThemCouldHold() throws Exception {
    List<String> words =
        Axlat.words(
            alone.resolve("small.toml"),
            Axlat.set("lattice.size=[96,135,161]", "time.steps=5", "output.snapshot_every=5"),
            Axlat.set("output.snapshot_fields=[\"Q\"]"));
    Path whole = folder.resolve("whole");
    String asLaunched = "@" + Path.of("../scripts/jvm.options").toAbsolutePath();
    try (MpiJob job =
        MpiJob.startWith(
            List.of(asLaunched), List.of(), folder, Main.class, "run", words, "--out", whole)) {
      job.result().succeeds();
    }
    long limit = 100_000_000;
    assertTrue(Files.size(whole.resolve("state.arrow")) > 1.5 * (double) limit);
    List<String> flags = List.of(asLaunched, "-Xmx64m", "-XX:MaxDirectMemorySize=" + limit);
    Path shared = folder.resolve("shared");
    List<String> launcher = Mpi.OPEN_MPI.command(4, Transport.SHARED_MEMORY);
    try (MpiJob job =
        MpiJob.startWith(
            flags, launcher, folder, Main.class, "run", words, "--out", shared, "--mpi")) {
      job.result().succeeds();
    }
    assertSameFiles(whole, shared);
  }
}
