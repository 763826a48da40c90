package org.axlat.driver.config;

import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;

/** Turns TOML into a {@link Config}, or refuses it with the file, key, value and mend. */
public final class ConfigReader {
  private ConfigReader() {}

  /** Reads a file and applies the "table.key=value" assignments of --set. */
  public static Config read(Path file, List<String> assignments) {
    Settings settings = new Settings(file.toString(), ConfigText.read(file));
    assignments.forEach(settings::set);
    return resolve(settings, file.toAbsolutePath().resolveSibling(""));
  }

  /** Reads the configuration that one of our files carries; {@code source} names that file. */
  public static Config parse(String source, String toml) {
    return resolve(new Settings(source, toml), Path.of("").toAbsolutePath());
  }

  private static Config resolve(Settings settings, Path folder) {
    Keys.ALTERNATIVES.forEach(pair -> settings.exclude(pair.getLast(), pair.getFirst()));
    try {
      Lattice lattice = lattice(settings);
      Theory theory = new TheoryReader(settings, lattice).read();
      Stepping stepping = stepping(settings, lattice, theory);
      End end = End.read(settings, stepping.dt());
      Start start = new StartReader(settings, lattice, theory).read(folder);
      Output output = new OutputReader(settings, lattice, theory).read();
      return new Config(
              settings.source(), lattice, stepping, end, theory, start, output, settings.resolved())
          .startingAt(0);
    } catch (IllegalArgumentException e) {
      // The kernel refuses what only follows from several settings, such as an overflow.
      throw new BadInputException(settings.source() + ": " + e.getMessage(), e);
    }
  }

  private static Lattice lattice(Settings settings) {
    List<Integer> size = settings.get(Keys.SIZE);
    double sites = (double) size.get(0) * size.get(1) * size.get(2);
    if (sites > (double) Lattice.MAX_SITES) {
      throw settings
          .typed(Keys.SIZE)
          .refuse(
              "which is too large for any memory: its "
                  + Words.rounded(sites, 3)
                  + " sites overflow the limit of 2^48");
    }
    return new Lattice(
        size.get(0),
        size.get(1),
        size.get(2),
        settings.get(Keys.DX),
        settings.get(Keys.FLUX_QUANTA));
  }

  private static Stepping stepping(Settings settings, Lattice lattice, Theory theory) {
    Stepping stepping = new Stepping(settings.get(Keys.DT), settings.get(Keys.ORDER));
    double limit = theory.stabilityLimit(lattice, stepping.order());
    // A file may start at another scale factor, where the limit differs; the run checks that.
    boolean limitKnown = !settings.has(Keys.PATH) || !settings.hasTable("expansion");
    if (limitKnown && stepping.dt() >= limit) {
      throw settings
          .typed(Keys.DT)
          .mustBe(
              "below " + Words.rounded(limit, 6) + ", the stability limit for this dx and model");
    }
    return stepping;
  }
}
