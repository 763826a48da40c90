package org.axlat.driver.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.Format;
import org.axlat.driver.files.TableReader;
import org.axlat.kernel.Bookmark;
import org.axlat.kernel.Simulation;
import org.jspecify.annotations.Nullable;

/** A state that a run saved: its fields, its configuration and its place in the run. */
public final class SavedState implements AutoCloseable {
  private static final String CHERN_SIMONS_KEY = "axlat.chern_simons_at_start";
  private static final String ITERATIONS_KEY = "axlat.iterations";

  private final TableReader table;
  private final Config config;
  private final Bookmark bookmark;

  private SavedState(TableReader table) {
    this.table = table;
    try {
      config = ConfigReader.parse(table.path().toString(), text(Format.CONFIG_KEY));
      bookmark =
          new Bookmark(
              Long.parseLong(text(SiteFile.STEP_KEY)),
              Double.parseDouble(text(CHERN_SIMONS_KEY)),
              Integer.parseInt(text(ITERATIONS_KEY)));
    } catch (DamagedFileException e) {
      throw e;
    } catch (BadInputException | IllegalArgumentException e) {
      throw new DamagedFileException(table.path() + " is damaged: its metadata make no sense", e);
    }
    SiteFile.requireSchema(table, config.lattice(), config.model());
  }

  /** Opens a state and reads all but its fields. */
  public static SavedState open(Path path) {
    TableReader table = TableReader.open(path);
    try {
      return new SavedState(table);
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
  }

  /** Saves a state; {@code metadata} hold the configuration. See {@link SiteFile#write}. */
  static void write(
      Path path, Simulation simulation, Map<String, String> metadata, @Nullable Path backup) {
    Bookmark bookmark = simulation.bookmark();
    Map<String, String> all = new HashMap<>(metadata);
    // Double.toString gives as many digits as it takes to read back the same bits.
    all.put(CHERN_SIMONS_KEY, Double.toString(bookmark.chernSimonsAtStart()));
    all.put(ITERATIONS_KEY, Integer.toString(bookmark.iterations()));
    SiteFile.write(path, simulation, simulation.model().fields(), all, backup);
  }

  public Config config() {
    return config;
  }

  public long step() {
    return bookmark.step();
  }

  public Map<String, String> metadata() {
    return table.metadata();
  }

  /**
   * Returns a new simulation that holds the state, for the caller to close. The values are taken as
   * they are; {@link #matchesChecksum} then tells whether they are as they were saved.
   */
  public Simulation load(int threads) {
    Memory.requireRoomForFields(config, threads);
    Simulation simulation = new Simulation(config.lattice(), config.model(), config.dt(), threads);
    try {
      loadInto(simulation);
      return simulation;
    } catch (RuntimeException e) {
      simulation.close();
      throw e;
    }
  }

  void loadInto(Simulation simulation) {
    SiteFile.read(table, simulation, false);
    simulation.resume(bookmark);
  }

  /** Returns whether the file carries a checksum, which other programs drop. */
  public boolean hasChecksum() {
    return table.hasChecksum();
  }

  /** After loading, returns whether the file is as it was saved. */
  public boolean matchesChecksum() {
    return table.matchesChecksum();
  }

  private String text(String key) {
    String text = table.metadata().get(key);
    if (text == null) {
      throw new DamagedFileException(
          table.path() + " is not a state that axlat run saved: its metadata lack " + key);
    }
    return text;
  }

  @Override
  public void close() {
    table.close();
  }
}
