package org.axlat.driver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.kernel.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "loops",
    description = "Print the loops that a configuration compiles to, as readable source.",
    footer = {"", "Example:", "  axlat loops examples/axion-resonance.toml --set time.order=4"})
final class LoopsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CONFIG", description = "The settings, in TOML; see docs/settings.md.")
  private Path file;

  @Option(names = "--set", paramLabel = "TABLE.KEY=VALUE", description = "As for run.")
  private List<String> assignments = new ArrayList<>();

  @Override
  public void run() {
    Config config = ConfigReader.read(file, assignments);
    String loops = Simulation.loops(config.lattice(), config.theory(), config.stepping());
    loops.lines().forEach(spec.commandLine().getOut()::println);
  }
}
