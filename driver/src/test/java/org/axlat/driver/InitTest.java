package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.config.ConfigReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples, as init hands them out. */
class InitTest {
  @TempDir Path folder;

  @Test
  void everyExampleIsListedAndWrittenWithItsSettingsAndComments() throws IOException {
    List<Path> examples;
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      examples = files.filter(file -> file.toString().endsWith(".toml")).toList();
    }
    String list = Axlat.call("init").succeeds().out();
    assertTrue(list.matches("(?s).*\nchiral-instability +A chiral chemical potential.*"), list);
    for (Path example : examples) {
      String name = example.getFileName().toString().replace(".toml", "");
      assertTrue(list.lines().anyMatch(line -> line.startsWith(name + " ")), name);
      Path written = folder.resolve(name + ".toml");
      Axlat.call("init", name, "--out", written).succeeds();
      assertEquals(
          ConfigReader.read(example, List.of()).settings(),
          ConfigReader.read(written, List.of()).settings());
      assertTrue(Files.readString(written).contains(" " + written + " "), name);
    }
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.toml"), "mine");
    Axlat.call("init", "chiral-instability", "--out", mine).isRefused("exists already");
    assertEquals("mine", Files.readString(mine));
  }

  @Test
  void aMistakeGetsItsCause() {
    Axlat.call("init", "chiral").isRefused("no example chiral;", "chiral-instability");
    Axlat.call("init", "--out", folder.resolve("a.toml")).isRefused("needs a NAME");
    Axlat.call("init", "cs-diffusion", "--out", folder.resolve("no/a.toml")).isRefused("no such");
  }
}
