package org.axlat.driver.report;

import java.nio.file.Path;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.FailureException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.ensemble.Ensemble;
import org.axlat.driver.files.AtomicFile;
import org.axlat.driver.results.RunFolder;

/** Writes report.html from what a folder holds now. It takes no lock, and changes nothing else. */
public final class Report {
  private Report() {}

  /** Returns the page's path. A file that cannot be read is left out, with a warning. */
  public static Path write(Path folder, Messages messages) {
    RunFolder run = new RunFolder(folder);
    Page page = new Page(folder, messages);
    if (run.holdsRun()) {
      RunPage.fill(page, run);
    } else if (Ensemble.isIn(folder)) {
      new EnsemblePage(page, Ensemble.open(folder)).fill();
    } else {
      throw new BadInputException(
          folder + " holds no run or ensemble; name the folder that was given as --out");
    }
    Path file = folder.resolve(RunFolder.REPORT);
    AtomicFile.writeText(file, page.finish());
    return file;
  }

  /** For the end of a run, whose results are safe whatever happens to the page. */
  public static void writeOrWarn(Path folder, Messages messages) {
    try {
      write(folder, messages);
    } catch (BadInputException | FailureException e) {
      messages.warn("no report was written: " + e.getMessage());
    }
  }
}
