package org.axlat.driver;

import java.nio.file.Path;
import org.axlat.driver.files.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "resume",
    description = {
      "Go on from a run's last checkpoint, or extend a finished run.",
      "Only the end (time.steps, the total; time.until; time.until_scale_factor) and [output] may be set."
    },
    footer = {"", "Example:", "  axlat resume runs/chiral --set time.steps=20000"})
final class ResumeCommand implements Runnable {
  @Parameters(paramLabel = "DIR", description = "The run's folder.")
  private Path folder;

  @Mixin private RunOptions options;

  @Mixin private MpiOption mpi;

  @Override
  public void run() {
    TableWriter.prepare();
    options.finish(options.runner(mpi.crew()).resume(folder, options.assignments()));
  }
}
