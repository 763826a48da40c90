package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableReader;
import org.axlat.verification.Topic;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Stencils;
import org.axlat.verification.fields.Vec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class VerifyTest {
  /** Site (2, 3, 1) of {@link Axlat#SMALL}. */
  private static final int SITE = (1 * 4 + 3) * 6 + 2;

  @TempDir Path folder;

  @Test
  void eachCheckOfTheChosenTopicsIsInTheFileAndTheTable() {
    Axlat result =
        Axlat.call("verify", "--only", "survey,known-answers", "--out", folder.resolve("new"))
            .succeeds();
    assertEquals(
        List.of(Topic.SURVEY, Topic.KNOWN_ANSWERS),
        Stream.of(Topic.values())
            .filter(topic -> result.out().lines().anyMatch(topic.title()::equals))
            .toList());
    List<List<Object>> rows = rows(folder.resolve("new/checks.arrow"));
    for (List<Object> row : rows) {
      assertTrue(result.out().contains("ok    " + row.get(0) + " "), row::toString);

      assertTrue((double) row.get(2) <= (double) row.get(3), row::toString);
      assertEquals(true, row.get(4));
    }
    assertTrue(result.out().strip().endsWith("All " + rows.size() + " checks passed."));
  }

  @Test
  void refusesAnUnknownTopicAndTopicsOfAState() {
    Axlat unknown = Axlat.call("verify", "--only", "wave");
    assertEquals(2, unknown.status());
    unknown.says("'wave' is none of", "known-answers");
    Axlat.call("verify", "--state", folder, "--thorough").isRefused("--thorough", "--state");
  }

  @Test
  void savedStatePassesByItsNameOrItsFolder() {
    Path state = savedState();
    String table = Axlat.call("verify", "--state", state).succeeds().out();
    assertTrue(line(table, "gauss").contains("worst at site ("), table);
    assertTrue(line(table, "checksum").startsWith("  ok"), table);
    assertEquals(table, Axlat.call("verify", "--state", state.getParent()).succeeds().out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "formulas",
        "explicit",
        "order-4",
        "radiation-mu",
        "friedmann-conformal-order-4",
        "waves-friedmann"
      })
  void stateOfAnyModelPassesUntilOneValueChanges(String name) throws IOException {
    Axlat.run(Axlat.RESOURCES.resolve("cases/" + name + "/run.toml"), folder).succeeds();
    String table = Axlat.call("verify", "--state", folder).succeeds().out();
    assertTrue(line(table, "q-is-div-k").startsWith("  ok"), table);
    boolean papersStep = name.equals("formulas");
    assertEquals(papersStep, table.contains("  field-q "), table);
    assertEquals(papersStep, !table.contains("left out"), table);

    assertOnlyGaussAndChecksumNotice(folder, "E_y", 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"[1, 8, 7]; E_z", "[1, 1, 50]; E_z", "[8, 7, 1]; E_y"})
  void stateWithAxesOfSizeOnePassesUntilOneValueChanges(String size, String field)
      throws IOException {
    String config =
        """
        lattice = { size = %s, dx = 0.8, flux_quanta = 1 }
        time = { dt = 0.1, steps = 10 }
        gauge = { e2 = 0.9 }
        axion = { coupling = -0.4, mass = 0.5, scheme = "explicit" }
        initial = { kind = "vacuum", seed = 3 }
        """;
    Axlat.run(Axlat.config(folder, config.formatted(size)), folder.resolve("run")).succeeds();
    Axlat.call("verify", "--state", folder.resolve("run")).succeeds();

    assertOnlyGaussAndChecksumNotice(folder.resolve("run"), field, 1e-8);
  }

  /** The inflatons are 2e5 and 3e6, and their fluctuations of order 1 or less. */
  @ParameterizedTest
  @CsvSource({"axion-inflation, E_y, 1e-6", "charged-inflaton, pi_im, 1e-6"})
  void largeFieldsHideNoSmallChange(String example, String field, double by) throws IOException {
    Axlat.run(
            Path.of("../examples/" + example + ".toml"),
            folder,
            "lattice.size=[6, 4, 5]",
            "initial.cutoff=",
            "time.until=",
            "time.steps=40")
        .succeeds();
    Axlat.call("verify", "--state", folder).succeeds();

    assertOnlyGaussAndChecksumNotice(folder, field, by);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void snapshotsOfAnExpandingAxionHaveQAsTheDivergenceOfK(int order) {
    Path run = folder.resolve("run");
    Axlat.run(
            Axlat.config(folder, Axlat.EXPANDING),
            run,
            "output.snapshot_every=29",
            "time.order=" + order)
        .succeeds();
    Table before = Table.read(run.resolve("snapshots/step-000000029.arrow"));
    Table after = Table.read(run.resolve("snapshots/step-000000030.arrow"));
    Box box = Box.space(6, 4, 4, 1);
    Scalar q = new Scalar(box, after.numbers("Q"));
    Scalar gain =
        new Scalar(box, after.numbers("K_0")).minus(new Scalar(box, before.numbers("K_0")));
    Vec k = Vec.of(i -> new Scalar(box, after.numbers("K_" + "xyz".charAt(i))));
    Scalar divergence = gain.times(1 / 0.05).plus(Stencils.forwardDivergence(k));
    assertEquals(0, q.minus(divergence).largest() / q.largest(), 1e-12);
  }

  @Test
  void nanInTheWavesIsNamed() throws IOException {
    Axlat.run(Axlat.RESOURCES.resolve("cases/waves-friedmann/run.toml"), folder).succeeds();
    change(folder.resolve("state.arrow"), "P_xz", Double.NaN);
    String table = Axlat.call("verify", "--state", folder).fails().out();
    assertTrue(line(table, "finite").endsWith(" in P_xz"), table);
  }

  @Test
  void oneChangedValueFailsAndItsSiteIsNamed() throws IOException {
    Path state = savedState();
    change(state, "pi_im", 1e-8);
    Axlat result = Axlat.call("verify", "--state", state, "--out", folder).fails();
    String gauss = line(result.out(), "gauss");
    assertTrue(gauss.startsWith("  FAIL") && gauss.endsWith("site (2, 3, 1)"), gauss);
    assertEquals(List.of("gauss", "checksum"), failed(folder.resolve("checks.arrow")));
  }

  @Test
  void changeThatNoIdentitySeesFailsTheChecksum() throws IOException {
    Path state = savedState();
    change(state, "A_y", 1e-8);
    Axlat.call("verify", "--state", state, "--out", folder).fails();
    assertEquals(List.of("checksum"), failed(folder.resolve("checks.arrow")));
  }

  @Test
  void nanFails() throws IOException {
    Path state = savedState();
    change(state, "E_z", Double.NaN);
    String table = Axlat.call("verify", "--state", state).fails().out();
    assertTrue(line(table, "finite").endsWith("site (2, 3, 1) in E_z"), table);
    assertTrue(line(table, "gauss").contains("NaN"), table);
  }

  @Test
  void truncatedSolveFailsGaussAndIsNamedAsTheCause() {
    Path config = Axlat.RESOURCES.resolve("cases/axion-two-iterates/run.toml");
    Axlat.run(config, folder).succeeds();
    String table = Axlat.call("verify", "--state", folder).fails().out();
    assertTrue(line(table, "gauss").startsWith("  FAIL"), table);
    assertTrue(table.contains("axion.iterations = 2"), table);
  }

  @Test
  void refusesWhatIsNoSavedStateAndAnOutThatIsNoFolder() throws IOException {
    Path absent = folder.resolve("absent.arrow");
    Axlat.call("verify", "--state", absent).isRefused(absent.toString(), "no such file");
    Path foreign = Axlat.RESOURCES.resolve("cases/maxwell/start.arrow");
    Axlat.call("verify", "--state", foreign).isRefused("not a state that axlat run saved");
    Path file = Files.writeString(folder.resolve("file"), "mine");
    Axlat.call("verify", "--out", file).isRefused("--out", "a file is in the way");
    assertEquals("mine", Files.readString(file));
  }

  private static void assertOnlyGaussAndChecksumNotice(Path run, String field, double by)
      throws IOException {
    change(run.resolve("state.arrow"), field, by);
    Axlat.call("verify", "--state", run, "--out", run).fails();
    assertEquals(List.of("gauss", "checksum"), failed(run.resolve("checks.arrow")));
  }

  private Path savedState() {
    Axlat.run(Axlat.config(folder, Axlat.SMALL), folder.resolve("run")).succeeds();
    return folder.resolve("run/state.arrow");
  }

  /** Adds to one value in the file's bytes, as a failing disk might. */
  private static void change(Path state, String column, double by) throws IOException {
    double value = Table.read(state).numbers(column)[SITE];
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(state)).order(ByteOrder.LITTLE_ENDIAN);
    int[] places =
        IntStream.range(0, bytes.limit() - Double.BYTES)
            .filter(at -> bytes.getDouble(at) == value)
            .toArray();
    assertEquals(1, places.length, () -> Arrays.toString(places));
    Files.write(state, bytes.putDouble(places[0], value + by).array());
  }

  private static String line(String table, String check) {
    return table
        .lines()
        .filter(line -> line.contains("  " + check + " "))
        .findFirst()
        .orElseThrow();
  }

  private static List<Object> failed(Path checks) {
    return rows(checks).stream()
        .filter(row -> row.get(4).equals(false))
        .map(List::getFirst)
        .toList();
  }

  private static List<List<Object>> rows(Path checks) {
    List<List<Object>> rows = new ArrayList<>();
    try (TableReader table = TableReader.open(checks)) {
      assertEquals(
          List.of("check", "case", "residual", "tolerance", "passed"),
          table.columns().stream().map(Column::name).limit(5).toList());
      while (table.nextBatch()) {
        for (int row = 0; row < table.rows(); row++) {
          int at = row;
          rows.add(IntStream.range(0, 5).mapToObj(column -> table.value(column, at)).toList());
        }
      }
    }
    assertFalse(rows.isEmpty());
    return rows;
  }
}
