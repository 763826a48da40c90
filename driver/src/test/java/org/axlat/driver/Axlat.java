package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.files.Table;

/** The program as a test calls it, in this JVM, and what came of the call. */
record Axlat(int status, String out, String err) {
  static final Path RESOURCES = Path.of("src/test/resources").toAbsolutePath();

  /** Every field, spectra and flux on a tiny lattice. */
  static final String SMALL =
      """
      [lattice]
      size = [6, 4, 5]
      dx = 0.9
      flux_quanta = 1

      [time]
      dt = 0.1
      steps = 25

      [gauge]
      e2 = 0.8

      [higgs]
      m2 = 0.5
      lambda = 0.5

      [chemical_potential]
      mu = 20.0
      temperature = 1.0

      [initial]
      kind = "vacuum"
      seed = 3

      [output]
      every = 4
      spectra_every = 10
      """;

  /** An axion that drives the expansion, with waves. */
  static final String EXPANDING =
      """
      lattice = { size = [6, 4, 4], dx = 1.0 }
      time = { dt = 0.05, steps = 30 }
      gauge = { e2 = 1.0 }
      axion = { coupling = 0.02, mass = 0.5 }
      expansion = { planck_mass = 20.0 }
      gravitational_waves = {}
      initial = { kind = "bunch-davies", seed = 1, cutoff = 1.7, axion = 20.0, axion_dot = -3.0 }
      output = { every = 4, spectra_every = 10 }
      """;

  /** Collections among the arguments are spread out. */
  static Axlat call(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = words(arguments).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Axlat(status, out.toString(), err.toString());
  }

  static List<String> words(Object... arguments) {
    List<String> words = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof Collection<?> several) {
        words.addAll(words(several.toArray()));
      } else {
        words.add(argument.toString());
      }
    }
    return words;
  }

  static Axlat run(Path config, Path folder, String... assignments) {
    return call("run", config, "--out", folder, set(assignments));
  }

  static Axlat resume(Path folder, String... assignments) {
    return call("resume", folder, set(assignments));
  }

  static List<String> set(String... assignments) {
    return Stream.of(assignments).flatMap(assignment -> Stream.of("--set", assignment)).toList();
  }

  static Path config(Path folder, String toml) {
    try {
      return Files.writeString(folder.resolve("config.toml"), toml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies the files of a run, and returns the new folder. */
  static Path copyRun(Path run, Path copy) throws IOException {
    Files.createDirectory(copy);
    try (Stream<Path> files = Files.list(run)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy;
  }

  /** Asserts that two runs left the same bytes in their state, series and spectra. */
  static void assertSameResults(Path expected, Path actual) throws IOException {
    for (String name : List.of("state.arrow", "series.arrow", "spectra.arrow")) {
      if (Files.exists(expected.resolve(name)) || Files.exists(actual.resolve(name))) {
        assertEquals(-1, Files.mismatch(expected.resolve(name), actual.resolve(name)), name);
      }
    }
  }

  /** Returns the largest difference of two columns, over the largest value of the first. */
  static double distance(Table expected, Table actual, String column) {
    double[] one = expected.numbers(column);
    double[] other = actual.numbers(column);
    assertEquals(one.length, other.length, column);
    double gap = 0;
    double size = 0;
    for (int row = 0; row < one.length; row++) {
      gap = Math.max(gap, Math.abs(one[row] - other[row]));
      size = Math.max(size, Math.abs(one[row]));
    }
    return gap == 0 ? 0 : gap / size;
  }

  static double last(Table table, String column) {
    return table.numbers(column)[table.rows() - 1];
  }

  /** Asserts exit status 0, with no warning. */
  Axlat succeedsCalmly() {
    assertFalse(err.contains("warning"), err);
    return succeeds();
  }

  Axlat succeeds() {
    assertEquals(0, status, err);
    return this;
  }

  /** Asserts exit status 2, and one line of error that holds each of the parts. */
  Axlat isRefused(String... parts) {
    assertEquals(2, status, err);
    assertEquals(1, err.lines().count(), err);
    assertEquals("", out);
    return says(parts);
  }

  Axlat fails(String... parts) {
    assertEquals(1, status, err);
    return says(parts);
  }

  Axlat says(String... parts) {
    for (String part : parts) {
      assertTrue(err.contains(part), () -> "\"" + part + "\" is not in: " + err);
    }
    assertFalse(err.contains("internal error") || err.contains("\tat "), err);
    return this;
  }
}
