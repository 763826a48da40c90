package org.axlat.driver.results;

import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.config.Start;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.Format;
import org.axlat.driver.files.TableReader;

/** Which run a table in the folder came from. */
final class Authorship {
  private Authorship() {}

  /** Returns the settings under which a table was written, or else the present ones. */
  static Config settings(TableReader table, Config present) {
    String toml = table.metadata().get(Format.CONFIG_KEY);
    if (toml == null || toml.equals(ConfigWriter.toml(present))) {
      return present;
    }
    try {
      return ConfigReader.parse(table.path().toString(), toml);
    } catch (BadInputException e) {
      throw new DamagedFileException(table.path() + " is damaged: its metadata make no sense", e);
    }
  }

  /**
   * Returns whether starting again from step 0 retraces the run that wrote a table. With no
   * checkpoint to hold it to, run.toml may have been edited, and a starting file replaced.
   */
  static boolean isRetraced(TableReader table, Config present) {
    return !(present.start() instanceof Start.FromFile)
        && ConfigWriter.changeOfPhysics(settings(table, present), present).isEmpty();
  }
}
