package org.axlat.driver.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.TableReader;
import org.axlat.kernel.Simulation;

/**
 * The checkpoint that a run goes on from.
 *
 * @param isNewest whether it is state.arrow, rather than the one before
 */
record Checkpoint(long step, Map<String, String> metadata, boolean isNewest) {
  /** Loads the newest sound checkpoint; empty if the run never saved one. */
  static Optional<Checkpoint> load(
      RunFolder folder, Config config, Simulation simulation, Messages messages) {
    List<String> damage = new ArrayList<>();
    for (String name : List.of(RunFolder.STATE, RunFolder.PREVIOUS_STATE)) {
      Path path = folder.resolve(name);
      if (!Files.exists(path)) {
        continue;
      }
      try {
        Checkpoint checkpoint = load(path, config, simulation, name.equals(RunFolder.STATE));
        if (!checkpoint.isNewest) {
          String why =
              damage.isEmpty()
                  ? folder.resolve(RunFolder.STATE) + " is missing"
                  : damage.getFirst();
          messages.warn(
              why + ". Falling back on the previous checkpoint, at step " + checkpoint.step);
        }
        return Optional.of(checkpoint);
      } catch (DamagedFileException e) {
        damage.add(String.valueOf(e.getMessage()));
      }
    }
    if (damage.isEmpty()) {
      return Optional.empty();
    }
    throw new BadInputException(
        String.join(". ", damage)
            + ". No good checkpoint is left: restore one, or move the damaged away to start again"
            + " from step 0");
  }

  private static Checkpoint load(
      Path path, Config config, Simulation simulation, boolean isNewest) {
    try (SavedState state = SavedState.open(path)) {
      try {
        requireContinuation(state.config(), config);
        if (state.step() > config.steps()) {
          throw new BadInputException(
              config.source()
                  + ": time.steps is "
                  + config.steps()
                  + ", but the run is already at step "
                  + state.step()
                  + "; steps is the total, so it must be at least that");
        }
      } catch (BadInputException e) {
        // Damaged metadata must lead to the previous checkpoint, and not to blaming the settings.
        requireChecksum(path, matchesChecksum(path));
        throw e;
      }
      state.loadInto(simulation);
      requireChecksum(path, state.matchesChecksum());
      return new Checkpoint(state.step(), state.metadata(), isNewest);
    }
  }

  /** Refuses a change of anything but the run's length and output. */
  static void requireContinuation(Config made, Config asked) {
    Optional<String> change = ConfigWriter.changeOfPhysics(made, asked);
    if (change.isPresent()) {
      throw new BadInputException(
          asked.source()
              + ": "
              + change.get()
              + ". A run cannot change its physics: only time.steps, time.until and [output] may"
              + " differ. To go on with other physics, start a new run from its state.arrow with"
              + " initial.kind = \"file\"");
    }
  }

  private static boolean matchesChecksum(Path path) {
    try (TableReader table = TableReader.open(path)) {
      while (table.nextBatch()) {
        // Reading a batch adds it to the checksum.
      }
      return table.matchesChecksum();
    }
  }

  private static void requireChecksum(Path path, boolean matches) {
    if (!matches) {
      throw new DamagedFileException(path + " is damaged: its checksum does not match");
    }
  }
}
