package org.axlat.driver.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.AtomicFile;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.TableReader;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.SiteValue;

/** Writes a run's snapshots, and sees that those in its folder all belong to it. */
record Snapshots(Config config, RunFolder folder, Superseded superseded) {
  /** A snapshot that is there already keeps its columns. */
  void write(Simulation simulation, Map<String, String> metadata) {
    Path snapshots = folder.resolve(RunFolder.SNAPSHOTS);
    try {
      Files.createDirectories(snapshots);
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(snapshots, e);
    }
    Path path = folder.snapshot(simulation.step());
    Set<SiteValue> values = new LinkedHashSet<>(config.output().snapshotFields());
    if (Files.exists(path)) {
      try {
        values.addAll(valuesIn(path));
      } catch (BadInputException e) {
        superseded.move(List.of(path), String.valueOf(e.getMessage()));
      }
    }
    SiteFile.write(path, simulation, List.copyOf(values), metadata, null);
  }

  private List<SiteValue> valuesIn(Path path) {
    List<SiteValue> values = new ArrayList<>();
    try (TableReader table = TableReader.open(path)) {
      for (Column column : table.columns()) {
        Optional<SiteValue> value = valueNamed(column.name());
        if (value.isEmpty()) {
          throw new BadInputException(
              path + " has a column " + Words.excerpt(column.name()) + ", which axlat cannot make");
        }
        values.add(value.get());
      }
    }
    return values;
  }

  private Optional<SiteValue> valueNamed(String name) {
    return Stream.<SiteValue>concat(config.model().fields().stream(), Stream.of(Derived.values()))
        .filter(value -> value.column().equals(name))
        .findFirst();
  }

  /** Moves away the snapshots that are no part of the run as it now goes on. */
  void settle(boolean fromCheckpoint) {
    NavigableMap<Long, Path> saved = folder.snapshots();
    NavigableMap<Long, Path> late = saved.tailMap(config.steps(), false);
    if (!late.isEmpty()) {
      superseded.move(
          List.copyOf(late.values()),
          (late.size() == 1
                  ? "the snapshot of step " + late.firstKey() + " lies"
                  : "the snapshots of steps " + late.firstKey() + " to " + late.lastKey() + " lie")
              + " beyond the run's new end, at step "
              + config.steps());
    }
    if (!fromCheckpoint) {
      List<Path> foreign =
          saved.headMap(config.steps(), true).values().stream()
              .filter(path -> !isRetraced(path))
              .toList();
      superseded.move(
          foreign,
          foreign.size() + " of the snapshots may come from another start or other physics");
    }
  }

  private boolean isRetraced(Path path) {
    try (TableReader table = TableReader.open(path)) {
      return Provenance.isRetraced(table, config);
    } catch (BadInputException _) {
      return false;
    }
  }
}
