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
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
  /** Site (2, 3, 1) of {@link Axlat#SMALL}. */
  private static final int SITE = (1 * 4 + 3) * 6 + 2;

  @TempDir Path folder;

  @Test
  void suitePassesAndEachCheckIsInTheFileTheTableAndTheManual() throws IOException {
    Axlat result = Axlat.call("verify", "--out", folder.resolve("new")).succeeds();
    String manual =
        Files.readString(Path.of("../docs/checks.md"))
            + Files.readString(Path.of("../docs/equations.md"));
    List<List<Object>> rows = rows(folder.resolve("new/checks.arrow"));
    for (List<Object> row : rows) {
      assertTrue(result.out().contains("ok    " + row.get(0) + " "), row::toString);
      assertTrue(manual.contains("`" + row.get(0) + "`"), row::toString);
      assertTrue((double) row.get(2) <= (double) row.get(3), row::toString);
      assertEquals(true, row.get(4));
    }
    assertTrue(result.out().strip().endsWith("All " + rows.size() + " checks passed."));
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

    change(folder.resolve("state.arrow"), "E_y", 1e-8);
    Axlat.call("verify", "--state", folder, "--out", folder).fails();
    assertEquals(List.of("gauss", "checksum"), failed(folder.resolve("checks.arrow")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1, 6, 5]", "[40, 1, 1]", "[6, 5, 1]"})
  void stateWithAxesOfSizeOnePasses(String size) {
    String config =
        """
        lattice = { size = %s, dx = 0.8 }
        time = { dt = 0.1, steps = 10 }
        gauge = { e2 = 0.9 }
        axion = { coupling = -0.4, mass = 0.5, scheme = "explicit" }
        initial = { kind = "vacuum", seed = 3 }
        """;
    Axlat.run(Axlat.config(folder, config.formatted(size)), folder.resolve("run")).succeeds();
    String table = Axlat.call("verify", "--state", folder.resolve("run")).succeeds().out();
    assertTrue(line(table, "gauss").contains("worst at site ("), table);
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
