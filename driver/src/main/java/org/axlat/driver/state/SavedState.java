package org.axlat.driver.state;

import java.nio.file.Path;
import java.util.Map;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.memory.Demand;
import org.axlat.kernel.Resumption;
import org.axlat.kernel.Simulation;

/** A state that a run saved: its fields, its configuration and its place in the run. */
public final class SavedState implements AutoCloseable {
  private final TableReader table;
  private final Config config;
  private final Resumption resumption;

  private SavedState(TableReader table) {
    this.table = table;
    StateMetadata metadata = new StateMetadata(table);
    config = metadata.config();
    resumption = metadata.resumption();
    SiteFile.requireSchema(table, config.lattice(), SiteFile.fieldsOf(config.theory()));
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

  public Config config() {
    return config;
  }

  public long step() {
    return resumption.step();
  }

  /** Returns the time of the state's step. */
  public double time() {
    return timeAtStart() + (double) step() * config.stepping().dt();
  }

  /** Returns the time of its run's step 0. */
  public double timeAtStart() {
    return resumption.numbers().getOrDefault("time_at_start", 0.0);
  }

  /** Returns whether its run has come to a scale factor. */
  public boolean hasReached(double scaleFactor) {
    return Expansion.isIn(config.theory())
        && new StateMetadata(table).epoch().scaleFactor() >= scaleFactor;
  }

  /** Returns whether a run with this end is over at this state. */
  public boolean isAtEndOf(Config run) {
    return step() >= run.steps() || hasReached(run.lastScaleFactor());
  }

  public Map<String, String> metadata() {
    return table.metadata();
  }

  /**
   * Returns a new simulation that holds the state, for the caller to close. The values are taken as
   * they are; {@link #matchesChecksum} then tells whether they are as they were saved.
   */
  public Simulation load(int threads) {
    return load(Crew.alone(), threads).whole();
  }

  public SharedSimulation load(Crew crew, int threads) {
    Demand.ofFields(config, threads).require(crew, config);
    SharedSimulation simulation =
        crew.open(config.lattice(), config.theory(), config.stepping(), threads);
    try {
      loadInto(simulation);
      return simulation;
    } catch (RuntimeException e) {
      simulation.close();
      throw e;
    }
  }

  public void loadInto(SharedSimulation simulation) {
    SiteFile.read(table, simulation, SiteFile.fieldsOf(config.theory()), false);
    try {
      simulation.resume(resumption);
    } catch (IllegalArgumentException e) {
      throw new DamagedFileException(table.path() + " is damaged: " + e.getMessage(), e);
    }
  }

  /** Returns whether the file carries a checksum, which other programs drop. */
  public boolean hasChecksum() {
    return table.hasChecksum();
  }

  /** After loading, returns whether the file is as it was saved. */
  public boolean matchesChecksum() {
    return table.matchesChecksum();
  }

  @Override
  public void close() {
    table.close();
  }
}
