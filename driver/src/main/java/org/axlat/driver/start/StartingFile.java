package org.axlat.driver.start;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Start;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.memory.Demand;
import org.axlat.driver.state.SiteFile;
import org.axlat.driver.state.StateMetadata;
import org.axlat.kernel.Epoch;
import org.axlat.kernel.EvolutionException;
import org.axlat.kernel.Field;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Reading;

/** Makes the fields of initial.path step 0 of a run, and holds them to Gauss's law. */
public final class StartingFile {
  /** Far above what the rounding of a long run adds up to, and far below any mistake. */
  private static final double GAUSS_TOLERANCE = 1e-10;

  /** What rounding to float32 can do to a smooth field that obeyed the law. */
  private static final double FLOAT32_GAUSS_TOLERANCE = 1e-4;

  private final Config config;
  private final Start.FromFile start;
  private final int threads;
  private final FileOrigin origin;
  private final FileSectors sectors;
  private final List<String> differences;

  /** Makes the checks that need no fields, so that they do not wait for a large lattice. */
  public StartingFile(Config config, Start.FromFile start, Crew crew, int threads) {
    this.config = config;
    this.start = start;
    this.threads = threads;
    try (TableReader table = TableReader.open(start.path())) {
      origin = new FileOrigin(table, config, start);
      sectors = FileSectors.of(table, config.theory(), start.uniform());
      SiteFile.requireSchema(table, origin.lattice(), sectors.read());
      table.totalRows().ifPresent(rows -> SiteFile.requireRows(table, rows, origin.lattice()));
    } catch (BadInputException e) {
      throw inContext(e);
    }
    if (isCoarser()) {
      Demand.ofFields(config, threads).interpolatedFrom(origin.lattice()).require(crew, config);
    }
    differences = origin.differences(crew, threads);
  }

  /** Returns the time of step 0. */
  public double time() {
    return origin.provenance().epoch().map(Epoch::time).orElse(0.0);
  }

  private boolean isCoarser() {
    return !origin.lattice().equals(config.lattice());
  }

  /** The simulation must be new, so that the fields which the file lacks are zero. */
  public void loadInto(SharedSimulation simulation, Messages messages) {
    List<String> notes = new ArrayList<>(origin.conversions());
    try (TableReader table = TableReader.open(start.path())) {
      if (isCoarser()) {
        try (SharedSimulation coarse =
            simulation.crew().open(origin.lattice(), config.theory(), config.stepping(), threads)) {
          read(table, coarse, notes);
          simulation.interpolateFrom(coarse);
        }
        project(simulation);
        notes.add(
            "Interpolated the starting fields from a lattice of "
                + StateMetadata.sizeOf(origin.lattice())
                + ", and projected them onto Gauss's law");
      } else {
        read(table, simulation, notes);
      }
      notes.forEach(messages::note);
      warn(table, messages);
    } catch (BadInputException | IllegalArgumentException | EvolutionException e) {
      throw inContext(e);
    }
  }

  private void read(TableReader table, SharedSimulation simulation, List<String> notes) {
    SiteFile.requireSchema(table, origin.lattice(), sectors.read());
    SiteFile.read(table, simulation, sectors.read(), true);
    // Either call refuses a potential that is not finite, but only the second sees the uniform
    // values.
    if (!origin.fitsAsItIs() || start.uniform().isEmpty()) {
      simulation.adopt(origin.provenance());
    }
    if (!start.uniform().isEmpty()) {
      simulation.setUniform(start.uniform());
    }
    if (!sectors.lacking().isEmpty()) {
      notes.add(
          ("The starting file has no " + String.join(", ", sectors.lacking()))
              + "; they begin uniform, at zero unless [initial] gives a value");
    }
    holdToGaussLaw(simulation, hasFloat32(table), notes);
  }

  private void warn(TableReader table, Messages messages) {
    if (table.hasChecksum() && !table.matchesChecksum()) {
      messages.warn(start.path() + " has changed since it was saved: its checksum does not match");
    }
    List<String> unused =
        Stream.concat(Stream.of(Field.values()).map(Field::column), origin.fields().stream())
            .distinct()
            .filter(name -> table.indexOf(name) >= 0 && !sectors.read().contains(name))
            .toList();
    if (!unused.isEmpty()) {
      messages.warn(start.path() + ": this model has no use for " + String.join(", ", unused));
    }
    for (String difference : differences) {
      messages.warn(start.path() + ": " + difference + "; the run takes the setting");
    }
  }

  private boolean hasFloat32(TableReader table) {
    return sectors.read().stream()
        .map(name -> table.columns().get(table.indexOf(name)))
        .anyMatch(column -> column.type() == Column.Type.FLOAT32);
  }

  private void holdToGaussLaw(SharedSimulation simulation, boolean float32, List<String> notes) {
    Reading reading = simulation.observe();
    if (!reading.isFinite()) {
      throw new BadInputException(
          start.path()
              + " holds values at which the energy is not finite; scale them down, or check the"
              + " potential there");
    }
    double residual = reading.get(Observable.GAUSS.column());
    String shown = Words.rounded(residual, 2);
    boolean onlyRounded = float32 && residual > 0 && residual <= FLOAT32_GAUSS_TOLERANCE;
    if (start.project() || onlyRounded) {
      project(simulation);
      notes.add(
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
              + "; check the fields and parameters"
              + (differences.isEmpty() ? "" : " (" + String.join("; ", differences) + ")")
              + ", or set initial.project = true to project it onto the law");
    }
  }

  private void project(SharedSimulation simulation) {
    simulation.projectOntoGaussLaw();
    if (origin.provenance().epoch().isEmpty()) {
      // H₀ must follow from the energy as it is now.
      simulation.adopt(origin.asStored());
    }
  }

  private BadInputException inContext(RuntimeException e) {
    return new BadInputException(config.source() + ": initial.path: " + e.getMessage(), e);
  }
}
