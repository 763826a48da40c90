package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.files.Table;
import org.axlat.kernel.Machine;
import org.junit.jupiter.api.Test;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Help, usage errors, info and export. */
class CommandsTest {
  private static final Path PANDAS = StartingFileTest.STARTS.resolve("pandas-lz4.arrow");

  @Test
  void everyHelpHasAnExampleOfItsOwnCommand() {
    assertTrue(Axlat.call("--help").succeeds().out().contains("Example"));
    for (Class<?> command : Main.class.getAnnotation(Command.class).subcommands()) {
      String name = command.getAnnotation(Command.class).name();
      String help = Axlat.call(name, "--help").succeeds().out();
      assertTrue(help.matches("(?s).*Example.*axlat " + name + "\\b.*"), help);
    }
  }

  @Test
  void badUsageHasStatus2() {
    assertEquals(2, Axlat.call().says("Usage").status());
    assertEquals(2, Axlat.call("rnu").says("'rnu'", "axlat --help").status());
    assertEquals(2, Axlat.call("run", "a.toml").says("--out", "axlat run --help").status());
    assertEquals(2, Axlat.call("export", PANDAS, "--format", "xml").says("xml").status());
  }

  @Test
  void onlyVerboseShowsAStackTrace() {
    Axlat.call("export", "absent.arrow").isRefused("absent.arrow", "no such file");
    assertTrue(Axlat.call("export", "absent.arrow", "--verbose").err().contains("\tat "));
    assertTrue(Axlat.call("--verbose", "export", "absent.arrow").err().contains("\tat "));
  }

  @Test
  void infoDescribesThisMachine() {
    String info = Axlat.call("info").succeeds().out();
    String version = Axlat.call("--version").succeeds().out().strip();
    for (Object part :
        List.of(version, Runtime.version(), Machine.vectorBits() + " bits", "memory")) {
      assertTrue(info.contains(part.toString()), info);
    }
  }

  @Test
  void loopsAreThoseOfTheModel() {
    Path config = Axlat.RESOURCES.resolve("cases/maxwell/run.toml");
    String plain = Axlat.call("loops", config).succeeds().out();
    assertTrue(plain.contains("E_x") && !plain.contains("pi_re"), plain);
    String charged =
        Axlat.call("loops", config, Axlat.set("higgs.potential=phi2^3")).succeeds().out();
    assertTrue(charged.contains("pi_re"), charged);
  }

  @Test
  void completionOffersTheCommandsAndTheExamples() {
    String script = AutoComplete.bash("axlat", new CommandLine(Main.class));
    for (String word : List.of("init", "loops", "chiral-instability")) {
      assertTrue(script.contains(word), word);
    }
  }

  @Test
  void exportKeepsTheBitsOfNumbersAndLeavesTextInert() {
    List<String> lines =
        Axlat.call("export", PANDAS, "--format", "csv").succeeds().out().lines().toList();
    assertEquals("E_x,E_y,E_z,A_x,A_y,A_z,label,kind", lines.getFirst());
    double[] values = Table.read(PANDAS).numbers("E_x");
    assertEquals(values.length + 1, lines.size());
    for (int row = 0; row < values.length; row++) {
      String line = lines.get(row + 1);
      assertEquals(values[row], Double.parseDouble(line.substring(0, line.indexOf(','))));
      assertTrue(line.contains(",\"'=1+1, \"\"quoted\"\"\","), line);
    }
  }
}
