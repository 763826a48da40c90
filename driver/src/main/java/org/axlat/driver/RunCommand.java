package org.axlat.driver;

import java.nio.file.Path;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.files.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Evolve a configuration, and write the results to a folder.",
    footer = {
      "",
      "Example:",
      "  axlat run examples/chiral-instability.toml --out runs/mu30 \\",
      "      --set chemical_potential.mu=30 --set time.steps=2000"
    })
final class RunCommand implements Runnable {
  @Parameters(paramLabel = "CONFIG", description = "The settings, in TOML; see docs/settings.md.")
  private Path file;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The run's folder.")
  private Path folder;

  @Option(names = "--overwrite", description = "Replace a run in DIR. Other files there stay.")
  private boolean overwrite;

  @Mixin private RunOptions options;

  @Mixin private MpiOption mpi;

  @Override
  public void run() {
    TableWriter.prepare();
    Config config = ConfigReader.read(file, options.assignments());
    options.finish(options.runner(mpi.crew()).start(config, folder, overwrite));
  }
}
