package org.axlat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage gives a result or a message. For a longer search, set -Daxlat.test.damage=N. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("long")
class DamageTest {
  private static final int TRIALS = Integer.getInteger("axlat.test.damage", 25);
  private static final int[] EXTREMES = {0, -1, -8, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE};
  private static final byte[] SYNTAX = "[]{}=.,\"'#\\\n-e0_".getBytes(UTF_8);

  @TempDir Path folder;
  private final Random random = new Random(7);

  private byte[] damaged(byte[] original) {
    byte[] bytes = original.clone();
    for (int wounds = 1 + random.nextInt(2); wounds > 0 && bytes.length > 8; wounds--) {
      int at = random.nextInt(bytes.length - 4);
      switch (random.nextInt(7)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> bytes[at] = (byte) random.nextInt();
        case 2, 3 -> bytes[at] = SYNTAX[random.nextInt(SYNTAX.length)];
        case 4 ->
            ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at & ~3, EXTREMES[random.nextInt(EXTREMES.length)]);
        default -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
      }
    }
    return bytes;
  }

  private static void assertDoneOrRefused(Axlat result) {
    assertTrue(result.says().status() == 0 || result.status() == 2, result.err());
  }

  private Axlat run(Path config, String... assignments) {
    return Axlat.call(
        "run", config, "--out", folder.resolve("out"), "--overwrite", Axlat.set(assignments));
  }

  @Test
  void configurations() throws IOException {
    for (int trial = 0; trial < 4 * TRIALS; trial++) {
      Path config = Files.write(folder.resolve("c.toml"), damaged(Axlat.SMALL.getBytes(UTF_8)));
      assertDoneOrRefused(run(config, "time.steps=0", "lattice.size=2"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"batches", "stream", "pandas-lz4", "zstd", "../types/unused-stream"})
  void startingFiles(String name) throws IOException {
    byte[] original = Files.readAllBytes(StartingFileTest.STARTS.resolve(name + ".arrow"));
    Path config = Axlat.config(folder, StartingFileTest.TOML);
    for (int trial = 0; trial < TRIALS; trial++) {
      Path start = Files.write(folder.resolve("start.arrow"), damaged(original));
      assertDoneOrRefused(run(config, "initial.path=start.arrow"));
      assertDoneOrRefused(Axlat.call("export", start));
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDictionaryThatClaimsTwoBillionRows() throws IOException {
    byte[] bytes = Files.readAllBytes(StartingFileTest.STARTS.resolve("pandas-lz4.arrow"));
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int length = 1888;
    assertEquals(2, file.getInt(length));
    file.putInt(length, Integer.MAX_VALUE);
    Path start = Files.write(folder.resolve("start.arrow"), bytes);
    assertEquals(2, Axlat.call("export", start).says("damaged").status());
    run(Axlat.config(folder, StartingFileTest.TOML), "initial.path=start.arrow").succeeds();
  }

  /** Whether the damage is caught or falls on padding, the run must end as if there were none. */
  @Test
  void checkpoints() throws IOException {
    Path config = Axlat.config(folder, Axlat.SMALL);
    List<String> small = Axlat.set("lattice.size=2", "output.checkpoint_every=1");
    Path unbroken = folder.resolve("unbroken");
    Axlat.call("run", config, "--out", unbroken, small, "--set", "time.steps=3").succeeds();
    Path shorter = folder.resolve("shorter");
    Axlat.call("run", config, "--out", shorter, small, "--set", "time.steps=2").succeeds();
    for (int trial = 0; trial < TRIALS; trial++) {
      Path out = Axlat.copyRun(shorter, folder.resolve("trial-" + trial));
      Path state = out.resolve("state.arrow");
      Files.write(state, damaged(Files.readAllBytes(state)));
      Axlat result = Axlat.resume(out, "time.steps=3");
      if (!result.err().contains("newer format")) {
        result.succeeds();
        Axlat.assertSameResults(unbroken, out);
      }
    }
  }
}
