package org.axlat.driver;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableWriter;

/** Runs in one temporary folder, by name. Assignments are given in one string, between spaces. */
record Runs(Path folder) {
  Axlat start(String name, String toml, String assignments) {
    return Axlat.run(Axlat.config(folder, toml), path(name), split(assignments));
  }

  /** Starts a run with the settings of an earlier one, from its state. */
  Axlat goOn(String name, String earlier, String assignments) {
    return goOn(name, earlier, path(earlier).resolve("state.arrow"), assignments);
  }

  Axlat goOn(String name, String earlier, Path file, String assignments) {
    return Axlat.call(
        List.of("run", path(earlier).resolve("run.toml"), "--out", path(name)),
        Axlat.set("initial=", "initial.kind=file", "initial.path=" + file),
        Axlat.set(split(assignments)));
  }

  Axlat resume(String name, String assignments) {
    return Axlat.resume(path(name), split(assignments));
  }

  private static String[] split(String assignments) {
    return assignments.isBlank() ? new String[0] : assignments.strip().split(" +");
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Table series(String name) {
    return Table.read(path(name).resolve("series.arrow"));
  }

  Table spectra(String name) {
    return Table.read(path(name).resolve("spectra.arrow"));
  }

  Table state(String name) {
    return Table.read(path(name).resolve("state.arrow"));
  }

  /**
   * Returns a copy of a run's state with its metadata edited, as another program would write it.
   */
  Path rewrittenState(String name, Consumer<Map<String, String>> edit) {
    Table state = state(name);
    Map<String, String> metadata = new HashMap<>(state.metadata());
    edit.accept(metadata);
    Path copy = folder.resolve("rewritten.arrow");
    try (TableWriter writer = new TableWriter(copy, state.columns(), metadata)) {
      for (int row = 0; row < state.rows(); row++) {
        int site = row;
        writer.addRow(state.columns().stream().map(c -> state.numbers(c.name())[site]).toArray());
      }
      writer.commit();
    }
    return copy;
  }
}
