package org.axlat.driver;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.axlat.driver.files.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Resuming from each condition in which a folder can be left. {@link KillIT} really kills. */
class ResumeTest {
  @TempDir static Path shared;
  private static Path config;
  private static Path unbroken;

  @TempDir Path folder;
  private Path out;

  @BeforeAll
  static void runUnbroken() {
    config = Axlat.config(shared, Axlat.SMALL + "checkpoint_every = 9\n");
    unbroken = shared.resolve("unbroken");
    Axlat.run(config, unbroken).succeeds();
  }

  @BeforeEach
  void copyTheFinishedRun() throws IOException {
    out = Axlat.copyRun(unbroken, folder.resolve("out"));
  }

  private void flipABit(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(out.resolve(name));
    // The values end where the footer begins, whose length is stored 10 bytes from the end.
    int footer = (bytes[bytes.length - 10] & 0xFF) | (bytes[bytes.length - 9] & 0xFF) << 8;
    bytes[bytes.length - 10 - footer - 16] ^= 1;
    Files.write(out.resolve(name), bytes);
  }

  private String stepOf(String name) {
    return Table.read(out.resolve(name)).metadata().get("axlat.step");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chemical_potential.fixed=false",
        "chemical_potential.fixed=true",
        "chemical_potential= axion.scale=0.1 initial.axion_dot=1",
        "initial.kind=thermal initial.trajectories=8"
      })
  void extendingGivesTheFilesOfAnUnbrokenRun(String assignments) throws IOException {
    Path whole = folder.resolve("whole");
    Path pieces = folder.resolve("pieces");
    Axlat.run(config, whole, assignments.split(" ")).succeeds();
    Axlat.run(config, pieces, (assignments + " time.steps=0").split(" ")).succeeds();
    Axlat.call("resume", pieces, "--set", "time.steps=7", "--threads", 3).succeeds();
    Axlat.resume(pieces, "time.until=2").succeeds();
    Axlat.call("resume", pieces, "--set", "time.steps=25", "--threads", 1).succeeds();
    Axlat.assertSameResults(whole, pieces);
  }

  @Test
  void aFinishedRunStaysAsItIs() throws IOException {
    assertTrue(Axlat.resume(out).succeeds().out().contains("no steps were left"));
    Axlat.assertSameResults(unbroken, out);
    assertEquals("18", stepOf("state.previous.arrow"));
  }

  @Test
  void rowsAheadOfTheCheckpointAreNotDoubled() throws IOException {
    Files.move(out.resolve("state.previous.arrow"), out.resolve("state.arrow"), REPLACE_EXISTING);
    Path partial = Files.writeString(out.resolve("state.arrow.0123456789abcdef.partial"), "ARROW1");
    Axlat.resume(out).succeeds().says("steps 18 to 25");
    Axlat.assertSameResults(unbroken, out);
    assertFalse(Files.exists(partial));
  }

  @Test
  void aRunKilledBeforeItsFirstCheckpointStartsAgain() throws IOException {
    Files.delete(out.resolve("state.arrow"));
    Files.delete(out.resolve("state.previous.arrow"));
    Axlat.resume(out).succeeds().says("No checkpoint");
    Axlat.assertSameResults(unbroken, out);
  }

  @Test
  void aDamagedCheckpointGivesWayToTheOneBefore() throws IOException {
    flipABit("state.arrow");
    Axlat.resume(out).succeeds().says("checksum does not match", "previous checkpoint, at step 18");
    Axlat.assertSameResults(unbroken, out);
    assertEquals("18", stepOf("state.previous.arrow"), "the damaged one must not be kept");
  }

  @Test
  void withNoGoodCheckpointNothingIsChanged() throws IOException {
    flipABit("state.arrow");
    flipABit("state.previous.arrow");
    Axlat.resume(out, "time.steps=30").isRefused("state.previous.arrow", "No good checkpoint");
    assertEquals(-1, Files.mismatch(out.resolve("run.toml"), unbroken.resolve("run.toml")));
    assertEquals(-1, Files.mismatch(out.resolve("series.arrow"), unbroken.resolve("series.arrow")));
  }

  @Test
  void aDamagedSeriesIsRefusedUntilItIsMovedAway() throws IOException {
    flipABit("series.arrow");
    Axlat.resume(out, "time.steps=30").isRefused("series.arrow is damaged", "move it away");
    Files.delete(out.resolve("series.arrow"));
    Axlat.resume(out, "time.steps=30").succeeds().says("starts again at step 25");
    assertArrayEquals(
        new double[] {28, 30}, Table.read(out.resolve("series.arrow")).numbers("step"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time.dt=0.05 | time.dt is 0.05, but the run was made with 0.1
          initial.seed=4 | initial.seed is 4, but the run was made with 3
          higgs= initial.higgs= | higgs.m2 is not given, but the run was made with 0.5
          time.steps=24 | time.steps is 24, but the run is already at step 25
          """)
  void aChangeOfPhysicsIsRefused(String assignments, String message) {
    Axlat.resume(out, assignments.split(" ")).isRefused("run.toml", message);
  }

  @Test
  void anEditedRunTomlIsRefusedToo() throws IOException {
    Path toml = out.resolve("run.toml");
    Files.writeString(toml, Files.readString(toml).replace("e2 = 0.8", "e2 = 0.9"));
    Axlat.resume(out).isRefused("gauge.e2 is 0.9, but the run was made with 0.8");
  }

  @Test
  void theOutputMayChange() {
    Axlat.resume(out, "time.steps=27", "output.every=1", "output.spectra_every=0").succeeds();
    assertArrayEquals(
        new double[] {0, 4, 8, 12, 16, 20, 24, 25, 26, 27},
        Table.read(out.resolve("series.arrow")).numbers("step"));
    double[] spectra = Table.read(out.resolve("spectra.arrow")).numbers("step");
    assertEquals(25, spectra[spectra.length - 1]);
  }

  @Test
  void theStartingFileIsNoLongerNeeded() throws IOException {
    Path start = out.resolve("state.arrow");
    Path next = folder.resolve("next");
    String[] onlyOldKeys = {
      "initial.seed=", "initial.higgs=", "initial.kind=file", "initial.path=" + start
    };
    Axlat.run(out.resolve("run.toml"), next, onlyOldKeys).succeeds();
    Files.delete(start);
    Axlat.resume(next, "time.steps=26").succeeds().says("steps 25 to 26");
  }

  @Test
  void aFolderWithoutARunIsRefused() {
    Axlat.resume(folder.resolve("absent")).isRefused("holds no run");
    assertFalse(Files.exists(folder.resolve("absent")));
  }
}
