package org.axlat.driver.run;

import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Start;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.TableReader;
import org.axlat.kernel.Field;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Simulation;

/** Loads initial.path, and holds it to Gauss's law. */
record StartingFile(Config config, Start.FromFile start, Messages messages) {
  /** Far above what the rounding of a long run adds up to, and far below any mistake. */
  private static final double GAUSS_TOLERANCE = 1e-10;

  /** What rounding to float32 can do to a smooth field that obeyed the law. */
  private static final double FLOAT32_GAUSS_TOLERANCE = 1e-4;

  /** Makes the checks that need no fields, so that they do not wait for a large lattice. */
  void checkSchema() {
    try (TableReader table = TableReader.open(start.path())) {
      SiteFile.requireSchema(table, config.lattice(), config.model());
      table.totalRows().ifPresent(rows -> SiteFile.requireRows(table, rows, config.lattice()));
    } catch (BadInputException e) {
      throw inContext(e);
    }
  }

  void loadInto(Simulation simulation) {
    try (TableReader table = TableReader.open(start.path())) {
      SiteFile.requireSchema(table, config.lattice(), config.model());
      SiteFile.read(table, simulation, true);
      holdToGaussLaw(simulation, hasFloat32(table));
      if (table.hasChecksum() && !table.matchesChecksum()) {
        messages.warn(
            start.path() + " has changed since it was saved: its checksum does not match");
      }
      List<String> unused =
          Stream.of(Field.values())
              .filter(field -> !field.existsIn(config.model()))
              .map(Field::column)
              .filter(name -> table.indexOf(name) >= 0)
              .toList();
      if (!unused.isEmpty()) {
        messages.warn(start.path() + ": this model has no use for " + String.join(", ", unused));
      }
    } catch (BadInputException e) {
      throw inContext(e);
    }
  }

  private boolean hasFloat32(TableReader table) {
    return config.model().fields().stream()
        .map(field -> table.columns().get(table.indexOf(field.column())))
        .anyMatch(column -> column.type() == Column.Type.FLOAT32);
  }

  private void holdToGaussLaw(Simulation simulation, boolean float32) {
    Measurement measurement = simulation.measure();
    if (!measurement.isFinite()) {
      throw new BadInputException(
          start.path() + " holds values so large that the energy is not finite; scale them down");
    }
    double residual = measurement.get(Observable.GAUSS);
    String shown = Words.rounded(residual, 2);
    boolean onlyRounded = float32 && residual > 0 && residual <= FLOAT32_GAUSS_TOLERANCE;
    if (start.project() || onlyRounded) {
      simulation.projectOntoGaussLaw();
      messages.note(
          "Projected the starting fields onto Gauss's law; their residual was "
              + shown
              + (start.project() ? "" : ", from rounding to float32"));
    } else if (residual > GAUSS_TOLERANCE) {
      throw new BadInputException(
          start.path()
              + " is off Gauss's law: its relative residual is "
              + shown
              + ", but must be under "
              + Words.rounded(GAUSS_TOLERANCE, 1)
              + "; check the fields and parameters, or set initial.project = true to project it"
              + " onto the law");
    }
  }

  private BadInputException inContext(BadInputException e) {
    return new BadInputException(config.source() + ": initial.path: " + e.getMessage(), e);
  }
}
