package org.axlat.driver.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.config.Output;
import org.axlat.driver.console.Messages;
import org.axlat.driver.files.Column;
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
 * <p>Rows reach the disk before the checkpoint that follows them. {@link SavedRows} sorts out those
 * that a resumed run finds, so none is missing and none doubled.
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
  private final Messages messages;
  private final Superseded superseded;
  private final Snapshots snapshots;
  private final Map<String, String> metadata = new HashMap<>();
  private boolean keepsSpectra;

  /** The step of the newest good checkpoint, or −1. */
  private long savedStep = -1;

  /** Whether state.arrow is that checkpoint, and so worth keeping when it is replaced. */
  private boolean stateIsGood;

  private boolean stateHasThisConfig;

  Recorder(Config config, RunFolder folder, Messages messages) {
    this.config = config;
    this.folder = folder;
    this.messages = messages;
    superseded = new Superseded(folder, messages);
    snapshots = new Snapshots(config, folder, superseded);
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

  /** Takes over the results that lead up to a checkpoint. If it refuses, it has changed no file. */
  void goOnFrom(Checkpoint checkpoint) {
    savedStep = checkpoint.step();
    stateIsGood = checkpoint.isNewest();
    stateHasThisConfig =
        stateIsGood
            && ConfigWriter.toml(config).equals(checkpoint.metadata().get(Format.CONFIG_KEY));
    ThermalRecord.read(checkpoint.metadata()).ifPresent(this::noteThermalStart);
    SavedRows savedSeries = savedSeries();
    SavedRows savedSpectra = savedSpectra();
    savedSeries.readUpTo(savedStep, count(checkpoint, SERIES_ROWS_KEY), messages);
    savedSpectra.readUpTo(savedStep, count(checkpoint, SPECTRA_ROWS_KEY), messages);
    settle(savedSeries, savedSpectra);
  }

  /** Sorts out the results of a run that left no checkpoint. */
  void startAgain() {
    SavedRows savedSeries = savedSeries();
    SavedRows savedSpectra = savedSpectra();
    savedSeries.readWithoutCheckpoint();
    savedSpectra.readWithoutCheckpoint();
    settle(savedSeries, savedSpectra);
  }

  private SavedRows savedSeries() {
    return new SavedRows(series, config, Output::every, tally::add);
  }

  private SavedRows savedSpectra() {
    return new SavedRows(spectra, config, Output::spectraEvery, _ -> {});
  }

  private static long count(Checkpoint checkpoint, String key) {
    return Long.parseLong(checkpoint.metadata().getOrDefault(key, "0"));
  }

  private void settle(SavedRows savedSeries, SavedRows savedSpectra) {
    savedSeries.settle(superseded, messages);
    savedSpectra.settle(superseded, messages);
    keepsSpectra = savedSpectra.isWanted();
    snapshots.settle(savedStep >= 0);
  }

  void addRow(Measurement measurement) {
    if (!series.endsAt(measurement.step())) {
      double[] row = row(measurement);
      series.add(row);
      tally.add(row);
    }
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
    snapshots.write(simulation, metadata);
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
