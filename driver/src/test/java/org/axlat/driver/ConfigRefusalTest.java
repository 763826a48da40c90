package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each refusal names the file, the key, the value and what would be right, and writes nothing. */
class ConfigRefusalTest {
  @TempDir Path folder;

  @AfterEach
  void nothingWasWritten() {
    assertFalse(Files.exists(folder.resolve("out")));
  }

  private Axlat run(String toml, String... assignments) {
    return Axlat.run(Axlat.config(folder, toml), folder.resolve("out"), assignments);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lambda = 0.5 | lamda = 0.5 | line 15: higgs.lamda is 0.5 | did you mean higgs.lambda?
          e2 = 0.8 | dt = 0.8 | gauge.dt is 0.8 | did you mean time.dt?
          [higgs] | [higs] | line 13: [higs] is an unknown table | did you mean [higgs]?
          [chemical_potential] | [chemical] | [chemical] | did you mean [chemical_potential]?
          [lattice] | # | size is [6, 4, 5] | did you mean size under [lattice]?
          [gauge] | [[gauge]] | gauge is [{...}] | a table headed [gauge]
          dx = 0.9 | dx = "0.9" | lattice.dx is "0.9" | above 0; in quotes it is text
          dx = 0.9 | dx = -1 | lattice.dx is -1 | must be a finite number above 0
          steps = 25 | steps = 2.5 | time.steps is 2.5 | must be a whole number
          steps = 25 | steps = 1e30 | time.steps is 1.0e30 | from 0 to 2^53
          every = 4 | every = 0 | output.every is 0 | a whole number from 1
          [6, 4, 5] | [6, 4] | lattice.size is [6, 4] | a list of three
          [6, 4, 5] | [6] | lattice.size is [6] | a list of three
          [6, 4, 5] | 0 | lattice.size is 0 | each from 1
          dt = 0.1 | # | time.dt is missing | must be a finite number above 0
          steps = 25 | # | time.steps is missing | and so is time.until
          steps = 25 | steps = 25; until = 3 | time.until is 3 | keep one of the two
          mu = 20.0 | mu = nan | chemical_potential.mu is nan | must be a finite number
          m2 = 0.5 | m2 = -inf | higgs.m2 is -inf | must be a finite number
          mu = 20.0 | mu = 1; fixed = 1 | chemical_potential.fixed is 1 | true or false
          [initial] | [axion]; scale = 1; [initial] | [axion] and [chemical_potential] | or neither
          "vacuum" | "hot" | initial.kind is "hot" | "file", "vacuum", "bunch-davies", "thermal" or "wave"
          seed = 3 | amplitude = 2 | initial.amplitude is 2 | kind = "vacuum" ignores it
          "vacuum" | "file" | initial.seed is 3 | kind = "file" ignores it
          seed = 3 | axion = 2 | initial.axion is 2 | without the [axion] table
          every = 4 | snapshot_fields = "Q" | output.snapshot_fields is "Q" | give output.snapshot_every
          dt = 0.1 | dt = 0.6 | time.dt is 0.6 | must be below 0.511063, the stability limit
          [6, 4, 5] | 16000000 | lattice.size is 16000000 | overflow the limit of 2^48
          [6, 4, 5] | 4294967298 | lattice.size is 4294967298 | from 1 to 16777216
          [6, 4, 5] | 20000 | lattice.size is [20000, 20000, 20000], which needs | TB of memory
          dx = 0.9 | dx = 0,9 | line 3: `dx = 0,9` | with a decimal point
          dx = 0.9 | dx = .9 | line 3: `dx = .9` | a digit on each side
          "vacuum" | vacuum | `kind = vacuum` | text needs quotes
          "vacuum" | “vacuum” | `kind = “vacuum”` | typographic quote
          dx = 0.9 | dx = 0.9; dx = 1 | line 4: `dx = 1` | previously defined
          """)
  void aWrongLine(String line, String replacement, String finding, String mend) {
    assertTrue(Axlat.SMALL.contains(line));
    run(Axlat.SMALL.replace(line, replacement.replace("; ", "\n")))
        .isRefused("config.toml", finding, mend);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time.setps=3 | (--set): time.setps is 3, but that key is unknown; did you mean time.steps?
          tim.steps=3 | [tim] is an unknown table; did you mean [time]?
          time.steps=many | (--set): time.steps is "many", but must be a whole number
          steps=3 | must have the form table.key=value, as in --set time.steps=3
          time.steps | must have the form table.key=value
          initial.kind=thermal initial.trajectories=2 | initial.trajectories is 2
          initial.kind=thermal chemical_potential= | initial.temperature is missing
          initial.kind=thermal higgs.lambda=0 higgs.m2=-1 | higgs.lambda is 0, but must be above 0
          initial.kind=wave initial.seed= initial.mode=[0,0,0] | not all 0
          initial.kind=wave initial.seed= initial.mode=[3,0,0] | at most [2, 1, 2]
          initial.kind=wave initial.seed= initial.mode=[1,0,0] initial.helicity=0 | must be 1 or -1
          output.snapshot_every=1 output.snapshot_fields=axion | no field "axion"; choose from B_x
          """)
  void aWrongAssignment(String assignments, String message) {
    run(Axlat.SMALL, assignments.split(" ")).isRefused(message);
  }

  @Test
  void overOneMegabyte() {
    run(Axlat.SMALL + "# padding\n".repeat(110_000)).isRefused("config.toml", "larger than 1 MB");
  }

  @Test
  void absurdNesting() {
    for (int depth : new int[] {5_000, 150_000}) {
      run("a = " + "[".repeat(depth) + "]".repeat(depth)).isRefused("config.toml", "too deep");
      run("a = " + "{a=".repeat(depth) + 1 + "}".repeat(depth))
          .isRefused("config.toml", "too deep");
      run("[" + "a.".repeat(depth) + "a]").isRefused("config.toml", "too deep");
    }
  }

  @Test
  void noConfiguration() throws IOException {
    Path out = folder.resolve("out");
    Axlat.run(folder.resolve("absent.toml"), out).isRefused("absent.toml", "no such file");
    Axlat.run(Files.createDirectory(folder.resolve("dir")), out).isRefused("dir", "directory");
    Axlat.run(Axlat.RESOURCES.resolve("starts/plain.arrow"), out).isRefused("binary data");
  }

  @Test
  void noThreads() {
    Path config = Axlat.config(folder, Axlat.SMALL);
    Axlat.call("run", config, "--out", folder.resolve("out"), "--threads", 0)
        .isRefused("--threads is 0", "from 1");
  }
}
