package org.axlat.driver.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.files.AtomicFile;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.Format;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Spectra;
import org.axlat.kernel.Spectrum;
import org.axlat.kernel.ThermalReport;

/**
 * Writes a run's series, spectra, snapshots and checkpoints.
 *
 * <p>Rows reach the disk before the checkpoint that follows them. A resumed run keeps those before
 * its checkpoint's step and makes the rest again, so none is missing and none doubled.
 */
final class Recorder implements AutoCloseable {
  private static final String SERIES_ROWS_KEY = "axlat.series_rows";
  private static final String SPECTRA_ROWS_KEY = "axlat.spectra_rows";
  private static final Column STEP = Column.integer("step", "the step n");
  private static final Column TIME = Column.real("time", "step times dt");

  private final Config config;
  private final RunFolder folder;
  private final List<Observable> observables;
  private final List<Spectrum> spectrumColumns;
  private final RowLog series;
  private final RowLog spectra;
  private final Tally tally;
  private final Map<String, String> metadata = new HashMap<>();
  private boolean keepsSpectra;

  /** The step of the newest good checkpoint, or −1. */
  private long savedStep = -1;

  /** Whether state.arrow is that checkpoint, and so worth keeping when it is replaced. */
  private boolean stateIsGood;

  private boolean stateHasThisConfig;

  Recorder(Config config, RunFolder folder) {
    this.config = config;
    this.folder = folder;
    observables = Stream.of(Observable.values()).filter(o -> o.existsIn(config.model())).toList();
    spectrumColumns = Stream.of(Spectrum.values()).filter(s -> s.existsIn(config.model())).toList();
    List<Column> columns = new ArrayList<>(List.of(STEP, TIME));
    observables.forEach(o -> columns.add(Column.real(o.column(), o.description())));
    series = new RowLog(folder.resolve(RunFolder.SERIES), columns);
    tally = new Tally(config, columns.stream().map(Column::name).toList());
    spectra = new RowLog(folder.resolve(RunFolder.SPECTRA), spectraColumns(spectrumColumns));
    keepsSpectra = config.output().spectraEvery() > 0;
    metadata.put(Format.CONFIG_KEY, ConfigWriter.toml(config));
  }

  private static List<Column> spectraColumns(List<Spectrum> spectra) {
    List<Column> columns = new ArrayList<>(List.of(STEP, TIME));
    columns.add(Column.real("k", "the middle of the shell, l times k_min"));
    columns.add(Column.integer("modes", "how many wave vectors the shell holds"));
    spectra.forEach(s -> columns.add(Column.real(s.column(), s.description())));
    return columns;
  }

  Tally tally() {
    return tally;
  }

  OptionalLong savedStep() {
    return savedStep < 0 ? OptionalLong.empty() : OptionalLong.of(savedStep);
  }

  void noteThermalStart(ThermalReport report) {
    metadata.putAll(ThermalRecord.metadata(report));
    tally.noteThermalStart(report);
  }

  /** Takes over the rows that came before a checkpoint. It changes no file. */
  void goOnFrom(Checkpoint checkpoint, Messages messages) {
    savedStep = checkpoint.step();
    stateIsGood = checkpoint.isNewest();
    stateHasThisConfig =
        stateIsGood
            && ConfigWriter.toml(config).equals(checkpoint.metadata().get(Format.CONFIG_KEY));
    ThermalRecord.read(checkpoint.metadata()).ifPresent(this::noteThermalStart);
    recover(series, checkpoint, SERIES_ROWS_KEY, tally::add, messages);
    recover(spectra, checkpoint, SPECTRA_ROWS_KEY, _ -> {}, messages);
    keepsSpectra |= Files.exists(spectra.path());
  }

  private static void recover(
      RowLog log,
      Checkpoint checkpoint,
      String key,
      Consumer<double[]> observer,
      Messages messages) {
    long step = checkpoint.step();
    long expected = Long.parseLong(checkpoint.metadata().getOrDefault(key, "0"));
    if (expected == 0) {
      return;
    } else if (!Files.exists(log.path())) {
      messages.warn(log.path() + " is missing; it starts again at step " + step);
      return;
    }
    try {
      log.recover(step, observer);
      long found = log.rowsBefore(step);
      if (found != expected) {
        throw new DamagedFileException(
            log.path() + " has " + found + " rows before step " + step + ", but had " + expected);
      }
    } catch (DamagedFileException e) {
      throw new BadInputException(
          e.getMessage() + ". Restore it, or move it away to go on without the earlier rows", e);
    }
  }

  void addRow(Measurement measurement) {
    double[] row = row(measurement);
    series.add(row);
    tally.add(row);
  }

  boolean isBlownUpAt(Measurement measurement) {
    return tally.health().isBlownUpAt(row(measurement));
  }

  private double[] row(Measurement measurement) {
    double[] row = new double[2 + observables.size()];
    row[0] = (double) measurement.step();
    row[1] = measurement.time();
    for (int i = 0; i < observables.size(); i++) {
      row[2 + i] = measurement.get(observables.get(i));
    }
    return row;
  }

  void addSpectra(Spectra measured) {
    double[] row = new double[4 + spectrumColumns.size()];
    row[0] = (double) measured.step();
    row[1] = measured.time();
    for (Spectra.Shell shell : measured.shells()) {
      row[2] = shell.k();
      row[3] = (double) shell.modes();
      for (int i = 0; i < spectrumColumns.size(); i++) {
        row[4 + i] = shell.get(spectrumColumns.get(i));
      }
      spectra.add(row);
    }
  }

  void writeSnapshot(Simulation simulation) {
    Path snapshots = folder.resolve(RunFolder.SNAPSHOTS);
    try {
      Files.createDirectories(snapshots);
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(snapshots, e);
    }
    Path path = folder.snapshot(simulation.step());
    SiteFile.write(path, simulation, config.output().snapshotFields(), metadata, null);
  }

  /** Brings series.arrow and spectra.arrow up to date. */
  void publish() {
    series.publish(metadata);
    if (keepsSpectra) {
      spectra.publish(metadata);
    }
  }

  /** Saves a state that the caller has found finite. */
  void checkpoint(Simulation simulation) {
    publish();
    long step = simulation.step();
    if (step == savedStep && stateHasThisConfig) {
      return;
    }
    Map<String, String> all = new HashMap<>(metadata);
    all.put(SERIES_ROWS_KEY, Long.toString(series.rowsBefore(step)));
    all.put(SPECTRA_ROWS_KEY, Long.toString(spectra.rowsBefore(step)));
    Path backup = stateIsGood && step > savedStep ? folder.resolve(RunFolder.PREVIOUS_STATE) : null;
    SavedState.write(folder.resolve(RunFolder.STATE), simulation, all, backup);
    savedStep = step;
    stateIsGood = true;
    stateHasThisConfig = true;
  }

  @Override
  public void close() {
    try (series) {
      spectra.close();
    }
  }
}
