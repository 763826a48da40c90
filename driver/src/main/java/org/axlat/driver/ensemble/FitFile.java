package org.axlat.driver.ensemble;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Properties;
import org.axlat.driver.config.Config;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.AtomicFile;
import org.axlat.kernel.statistics.FitOptions;

/** Keeps the burn-in and the window of the last command, so that a later report fits the same. */
public final class FitFile {
  static final String NAME = "fit.toml";

  /** A time that is the run's last but for rounding still lies within it. */
  private static final double ROUNDING = 1e-12;

  private FitFile() {}

  /** Refuses a burn-in or a window that the runs are too short for. */
  public static void requireWithinRun(FitOptions options, Config config) {
    long every = config.output().every();
    requireWithin(
        options, (double) (config.steps() - config.steps() % every) * config.stepping().dt());
  }

  /** The same once the runs' last time is known, which a scale factor may have decided. */
  static void requireWithin(FitOptions options, double end) {
    String last = "the last row is at t = " + Words.rounded(end, 6);
    if (options.burnIn() > 0 && options.burnIn() >= end) {
      throw new BadInputException(
          "--burn-in is " + Words.rounded(options.burnIn(), 6) + ", but " + last);
    }
    if (options.hasWindow() && options.burnIn() + options.to() > end * (1 + ROUNDING)) {
      throw new BadInputException(
          "--fit-window ends at "
              + Words.rounded(options.to(), 6)
              + (options.burnIn() > 0 ? " after the burn-in" : "")
              + ", but "
              + last);
    }
  }

  /** Leaves no file if nothing was chosen. */
  public static void write(Ensemble ensemble, FitOptions options) {
    Path file = ensemble.path().resolve(NAME);
    if (options.burnIn() == 0 && !options.hasWindow()) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw AtomicFile.cannotWrite(file, e);
      }
      return;
    }
    String window =
        options.hasWindow() ? "from = " + options.from() + "\nto = " + options.to() + "\n" : "";
    AtomicFile.writeText(
        file,
        "# Written by axlat: --burn-in and --fit-window of the last ensemble command.\n"
            + ("burn_in = " + options.burnIn() + "\n")
            + window);
  }

  static FitOptions read(Ensemble ensemble) {
    Path file = ensemble.path().resolve(NAME);
    try (Reader text = Files.newBufferedReader(file)) {
      Properties keys = new Properties();
      keys.load(text);
      FitOptions options =
          new FitOptions(
              Double.parseDouble(keys.getProperty("burn_in", "")),
              Double.parseDouble(keys.getProperty("from", "NaN")),
              Double.parseDouble(keys.getProperty("to", "NaN")));
      requireWithinRun(options, ensemble.config());
      return options;
    } catch (NoSuchFileException _) {
      return FitOptions.AUTOMATIC;
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + Words.reason(e), e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file + " is damaged; run the ensemble command again", e);
    }
  }
}
