package org.axlat.driver.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.AtomicFile;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.state.SiteFile;

/** Writes a run's snapshots, and sees that those in its folder all belong to it. */
record Snapshots(Config config, RunFolder folder, Superseded superseded) {
  /** A snapshot that is there already keeps its columns. */
  void write(SharedSimulation simulation, Map<String, String> metadata) {
    Path snapshots = folder.resolve(RunFolder.SNAPSHOTS);
    try {
      Files.createDirectories(snapshots);
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(snapshots, e);
    }
    Path path = folder.snapshot(simulation.step());
    Set<String> values = new LinkedHashSet<>(config.output().snapshotFields());
    if (Files.exists(path)) {
      try {
        values.addAll(valuesIn(path));
      } catch (BadInputException e) {
        superseded.move(List.of(path), String.valueOf(e.getMessage()));
      }
    }
    SiteFile.write(path, simulation, List.copyOf(values), metadata, null);
  }

  private List<String> valuesIn(Path path) {
    try (TableReader table = TableReader.open(path)) {
      List<String> names = table.columns().stream().map(Column::name).toList();
      for (String name : names) {
        if (SiteFile.column(config.theory(), name).isEmpty()) {
          throw new BadInputException(
              path + " has a column " + Words.excerpt(name) + ", which axlat cannot make");
        }
      }
      return names;
    }
  }

  /** Moves away the snapshots that lie beyond the run's end. */
  void endAt(long step) {
    NavigableMap<Long, Path> late = folder.snapshots().tailMap(step, false);
    if (!late.isEmpty()) {
      superseded.move(
          List.copyOf(late.values()),
          (late.size() == 1
                  ? "the snapshot of step " + late.firstKey() + " lies"
                  : "the snapshots of steps " + late.firstKey() + " to " + late.lastKey() + " lie")
              + " beyond the run's new end, at step "
              + step);
    }
  }

  /** Moves away the snapshots that are no part of the run as it now goes on. */
  void settle(boolean fromCheckpoint) {
    endAt(config.steps());
    if (!fromCheckpoint) {
      List<Path> foreign =
          folder.snapshots().values().stream().filter(path -> !isRetraced(path)).toList();
      superseded.move(
          foreign,
          foreign.size() + " of the snapshots may come from another start or other physics");
    }
  }

  private boolean isRetraced(Path path) {
    try (TableReader table = TableReader.open(path)) {
      return Authorship.isRetraced(table, config);
    } catch (BadInputException _) {
      return false;
    }
  }
}
