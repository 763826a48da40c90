package org.axlat.driver.report;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.console.Messages;
import org.axlat.driver.run.Runner;

final class TinyRun {
  private TinyRun() {}

  static Config make(Path folder, String toml) {
    Config config = ConfigReader.parse("test", toml);
    new Runner(1, new Messages(new PrintWriter(Writer.nullWriter()), true))
        .start(config, folder, false);
    return config;
  }
}
