package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axlat.driver.console.Messages;
import org.axlat.driver.files.Table;
import org.axlat.driver.results.FolderLock;
import org.axlat.driver.results.RunFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class EnsembleTest {
  private static final int MEMBERS = 3;

  @TempDir static Path shared;
  private static Path config;
  private static Path unbroken;
  @TempDir Path out;

  @BeforeAll
  static void runUnbroken() {
    config = Axlat.config(shared, Axlat.SMALL);
    unbroken = shared.resolve("unbroken");
    ensemble(unbroken, MEMBERS, "--threads", 1).succeeds();
  }

  private static List<Object> command(Path folder, int members, Object... more) {
    return List.of("ensemble", config, "--members", members, "--out", folder, List.of(more));
  }

  private static Axlat ensemble(Path folder, int members, Object... more) {
    return Axlat.call(command(folder, members, more));
  }

  private static Path member(Path folder, int index) {
    return folder.resolve("member-000" + index);
  }

  private static long seed(Path folder, int index) {
    return new RunFolder(member(folder, index)).config(List.of()).start().seed().orElseThrow();
  }

  private void assertSameAsUnbroken() throws IOException {
    for (int index = 0; index < MEMBERS; index++) {
      Axlat.assertSameResults(member(unbroken, index), member(out, index));
    }
    assertEquals(
        -1, Files.mismatch(unbroken.resolve("summary.arrow"), out.resolve("summary.arrow")));
  }

  @Test
  void membersSideBySideGiveTheSameBits() throws IOException {
    ensemble(out, MEMBERS, "--threads", 3).succeeds().says("3 at a time");
    assertSameAsUnbroken();
  }

  @Test
  void theLastOfSingleMembersWritesTheSummary() throws IOException {
    ensemble(out, MEMBERS, "--member", 2).succeeds();
    assertEquals("", ensemble(out, MEMBERS, "--member", 0).succeeds().out());
    assertFalse(Files.exists(out.resolve("summary.arrow")) || Files.exists(member(out, 1)));
    assertTrue(ensemble(out, MEMBERS, "--member", 1).succeeds().out().contains("Gamma_5"));
    assertSameAsUnbroken();
  }

  @Test
  void growsInMembersAndLengthWithoutRedoingWhatIsDone() throws IOException {
    ensemble(out, 1, Axlat.set("time.steps=9")).succeeds();
    ensemble(out, 2).succeeds();
    Path state = member(out, 0).resolve("state.arrow");
    FileTime written = Files.getLastModifiedTime(state);
    ensemble(out, MEMBERS).succeeds().says("Running 1 of 3");
    assertEquals(written, Files.getLastModifiedTime(state));
    assertSameAsUnbroken();
  }

  @Test
  @SuppressWarnings("try") // The lock is dropped early, as by a process that dies.
  void anotherProcessLeavesALockedMemberAloneAndTakesItOverLater() throws Exception {
    Messages silent = new Messages(new PrintWriter(Writer.nullWriter()), true);
    try (FolderLock lock = FolderLock.take(member(out, 0), silent);
        Child first = Child.start(shared, command(out, MEMBERS));
        Child second = Child.start(shared, command(out, MEMBERS))) {
      first.await(() -> Files.readString(first.log()).contains("Waiting for members"));
      assertFalse(Files.exists(member(out, 0).resolve("run.toml")));
      lock.close();
      first.result().succeeds().says("with 3 members");
      second.result().succeeds().says("with 3 members");
    }
    assertSameAsUnbroken();
  }

  @Test
  void ensemblesWithNearbySeedsShareNoMember() {
    ensemble(out, 2, Axlat.set("initial.seed=4", "time.steps=1")).succeeds();
    Set<Long> seeds =
        Stream.of(out, unbroken)
            .flatMap(folder -> Stream.of(seed(folder, 0), seed(folder, 1)))
            .collect(Collectors.toSet());
    assertEquals(4, seeds.size());
    assertEquals(6642973094892593L, seed(unbroken, 0), "stored ensembles rely on the hash");
  }

  @Test
  void theSummaryHoldsTheMeanSquareOfTheMembers() {
    double expected = 0;
    for (int index = 0; index < MEMBERS; index++) {
      double gained =
          Table.read(member(unbroken, index).resolve("series.arrow")).numbers("n_cs")[6];
      expected += 16 * gained * gained / MEMBERS;
    }
    List<String> rows =
        Axlat.call("export", unbroken.resolve("summary.arrow")).out().lines().toList();
    assertEquals(
        "quantity,time,value,error,fit,fit_from,fit_to,linear,verdict,method", rows.getFirst());
    assertTrue(rows.get(1).matches("Gamma_5,.*,false,no linear regime: too few.*"), rows.get(1));
    String[] last = rows.getLast().split(",", -1);
    assertEquals("N_cs2", last[0]);
    assertEquals(2.4, Double.parseDouble(last[1]), 1e-12, "step 25 is off the grid of every 4");
    assertEquals(expected, Double.parseDouble(last[2]), 1e-12 * expected);
    assertNotEquals(0, Double.parseDouble(last[3]));
  }

  @Test
  void refusesAnotherConfigurationAndChangesNothing() throws IOException {
    String before = Files.readString(unbroken.resolve("ensemble.toml"));
    ensemble(unbroken, 4, Axlat.set("gauge.e2=0.9")).isRefused("gauge.e2 is 0.9", "with 0.8");
    ensemble(unbroken, 4, Axlat.set("initial.seed=9")).isRefused("initial.seed is 9");
    ensemble(unbroken, 4, Axlat.set("output.every=5")).isRefused("output.every is 5");
    ensemble(unbroken, 4, Axlat.set("time.steps=5")).isRefused("already at step 25");
    assertEquals(before, Files.readString(unbroken.resolve("ensemble.toml")));
    assertFalse(Files.exists(member(unbroken, 3)));
  }

  @Test
  void refusesBadCountsAndStartsWithoutASeedBeforeWriting() {
    Path folder = out.resolve("new");
    ensemble(folder, 0).isRefused("--members is 0");
    ensemble(folder, 3, "--member", 3).isRefused("from 0 to 2");
    List<String> wave =
        Axlat.set(
            "initial.kind=wave",
            "initial.seed=",
            "initial.mode=[1,0,0]",
            "initial.helicity=1",
            "initial.amplitude=1");
    ensemble(folder, 3, wave).isRefused("takes no seed");
    assertFalse(Files.exists(folder));
    ensemble(member(unbroken, 0), 3).isRefused("holds run.toml");
  }

  @Test
  void refusesACopyOfOneMemberInPlaceOfAnother() throws IOException {
    ensemble(out, 2).succeeds();
    Files.copy(
        member(out, 0).resolve("series.arrow"),
        member(out, 1).resolve("series.arrow"),
        StandardCopyOption.REPLACE_EXISTING);
    ensemble(out, 2).isRefused("member-0001 cannot be used", "initial.seed");
  }

  @Test
  void membersThatEndAtAScaleFactorAreFittedAsFarAsAllOfThemGo(@TempDir Path temp)
      throws IOException {
    Path toml = Axlat.config(temp, Axlat.EXPANDING);
    List<String> cold = Axlat.set("initial.axion=0", "initial.axion_dot=0", "output.every=1");
    List<Object> command = List.of("ensemble", toml, "--members", 3, "--out", out, cold);
    Axlat.call(command, Axlat.set("time.until_scale_factor=1.005")).succeedsCalmly();
    List<String> end = Axlat.set("time.until_scale_factor=1.02");
    String result = Axlat.call(command, end).succeedsCalmly().out();
    assertTrue(result.matches("(?s).*with 3 members.*per comoving volume.*"), result);
    TreeSet<Double> ends = new TreeSet<>();
    for (int index = 0; index < 3; index++) {
      Table series = Table.read(member(out, index).resolve("series.arrow"));
      assertEquals(1.021, Axlat.last(series, "scale_factor"), 0.001);
      ends.add(Axlat.last(series, "time"));
    }
    assertTrue(ends.size() > 1);
    assertEquals(ends.first(), Axlat.last(Table.read(out.resolve("summary.arrow")), "time"), 1e-12);
    assertTrue(Files.readString(out.resolve("report.html")).contains("mean over 3 members"));
    Axlat.call(command, Axlat.set("time.until_scale_factor=1.01")).isRefused("already past that");
    Axlat.call(command, end, "--burn-in", 1000).isRefused("the last row is at t = ");
  }
}
