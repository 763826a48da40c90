package org.axlat.driver;

import java.nio.file.Path;
import org.axlat.driver.console.Messages;
import org.axlat.driver.files.TableWriter;
import org.axlat.driver.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = {
      "Write report.html, one offline page of plots, for a run or an ensemble.",
      "It may be finished, going on or killed."
    },
    footer = {"", "Example:", "  axlat report runs/chiral"})
final class ReportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder of a run or an ensemble.")
  private Path folder;

  @Override
  public void run() {
    TableWriter.prepare();
    Path page = Report.write(folder, new Messages(spec.commandLine().getErr(), false));
    spec.commandLine().getOut().println(page);
  }
}
