package org.axlat.driver.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.state.SavedState;

/**
 * The checkpoint that a run goes on from.
 *
 * @param config the settings asked for, with the steps counted from the time of its step 0
 * @param isOver whether they end the run at this step
 * @param isNewest whether it is state.arrow, rather than the one before
 */
public record Checkpoint(
    long step, Config config, Map<String, String> metadata, boolean isOver, boolean isNewest) {
  private static final List<String> NAMES = List.of(RunFolder.STATE, RunFolder.PREVIOUS_STATE);

  public static boolean existsIn(RunFolder folder) {
    return NAMES.stream().map(folder::resolve).anyMatch(Files::exists);
  }

  /** Loads the newest sound checkpoint of a folder that has some. */
  public static Checkpoint load(
      RunFolder folder, Config config, SharedSimulation simulation, Messages messages) {
    List<String> damage = new ArrayList<>();
    for (String name : NAMES) {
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
        return checkpoint;
      } catch (DamagedFileException e) {
        damage.add(String.valueOf(e.getMessage()));
      }
    }
    throw new BadInputException(
        String.join(". ", damage)
            + ". No good checkpoint is left: restore one, or move the damaged away to start again"
            + " from step 0");
  }

  private static Checkpoint load(
      Path path, Config asked, SharedSimulation simulation, boolean isNewest) {
    try (SavedState state = SavedState.open(path)) {
      Config config;
      try {
        requireContinuation(state.config(), asked);
        config = asked.startingAt(state.timeAtStart());
        requireEndAhead(state, config);
      } catch (BadInputException e) {
        // Damaged metadata must lead to the previous checkpoint, and not to blaming the settings.
        requireChecksum(path, matchesChecksum(path));
        throw e;
      }
      state.loadInto(simulation);
      requireChecksum(path, state.matchesChecksum());
      return new Checkpoint(
          state.step(), config, state.metadata(), state.isAtEndOf(config), isNewest);
    }
  }

  private static void requireEndAhead(SavedState state, Config config) {
    if (state.step() > config.steps()) {
      throw new BadInputException(
          config.source()
              + ": time.steps is "
              + config.steps()
              + ", but the run is already at step "
              + state.step()
              + "; steps is the total, so it must be at least that");
    }
    double end = config.lastScaleFactor();
    if (state.step() > 0 && end < state.config().lastScaleFactor() && state.hasReached(end)) {
      throw new BadInputException(
          (config.source() + ": time.until_scale_factor is " + end)
              + (", but the run is already past that, at step " + state.step()));
    }
  }

  /** Refuses a change of anything but the run's length and output. */
  public static void requireContinuation(Config made, Config asked) {
    Optional<String> change = ConfigWriter.changeOfPhysics(made, asked);
    if (change.isPresent()) {
      throw new BadInputException(
          asked.source()
              + ": "
              + change.get()
              + ". A run cannot change its physics: only its end and [output] may"
              + " differ. To go on with another dt or other physics, start a new run from its state.arrow with"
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
