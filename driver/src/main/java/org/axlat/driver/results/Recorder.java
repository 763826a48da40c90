package org.axlat.driver.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.config.Output;
import org.axlat.driver.config.Probe;
import org.axlat.driver.console.Messages;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Format;
import org.axlat.driver.health.ResolutionWatch;
import org.axlat.driver.health.Tally;
import org.axlat.driver.state.SiteFile;
import org.axlat.driver.state.ThermalRecord;
import org.axlat.kernel.Quantity;
import org.axlat.kernel.ShellTable;
import org.axlat.kernel.ThermalReport;

/**
 * Writes a run's series, spectra, snapshots and checkpoints.
 *
 * <p>Rows reach the disk before the checkpoint that follows them. {@link SavedRows} sorts out those
 * that a resumed run finds, so none is missing and none doubled.
 */
public final class Recorder implements AutoCloseable {
  private static final String SERIES_ROWS_KEY = "axlat.series_rows";
  private static final String SPECTRA_ROWS_KEY = "axlat.spectra_rows";
  private static final Column STEP = Column.integer("step", "the step n");
  private static final Column TIME = Column.real("time", "the program time at step n");

  private final Config config;
  private final RunFolder folder;
  private final RowLog series;
  private final RowLog spectra;
  private final Tally tally;
  private final Messages messages;
  private final Superseded superseded;
  private final Snapshots snapshots;
  private final Map<String, String> metadata = new HashMap<>();
  private final Map<String, String> remembered = new HashMap<>();
  private boolean keepsSpectra;

  /** The step of the newest good checkpoint, or −1. */
  private long savedStep = -1;

  /** Whether state.arrow is that checkpoint, and so worth keeping when it is replaced. */
  private boolean stateIsGood;

  private boolean stateHasThisConfig;

  public Recorder(Config config, RunFolder folder, Messages messages) {
    this.config = config;
    this.folder = folder;
    this.messages = messages;
    superseded = new Superseded(folder, messages);
    snapshots = new Snapshots(config, folder, superseded);
    List<Column> columns = seriesColumns(config);
    series = new RowLog(folder.resolve(RunFolder.SERIES), columns);
    tally = new Tally(config, columns.stream().map(Column::name).toList());
    spectra =
        new RowLog(folder.resolve(RunFolder.SPECTRA), spectraColumns(config.theory().spectra()));
    keepsSpectra = config.output().spectraEvery() > 0;
    metadata.put(Format.CONFIG_KEY, ConfigWriter.toml(config));
  }

  private static List<Column> seriesColumns(Config config) {
    List<Column> columns = new ArrayList<>(List.of(STEP, TIME));
    for (Quantity observable : config.theory().observables()) {
      columns.add(Column.real(observable.name(), observable.description()));
    }
    for (Probe probe : config.output().probes()) {
      String field = SiteFile.column(config.theory(), probe.field()).orElseThrow().description();
      List<Integer> site = List.of(probe.x(), probe.y(), probe.z());
      columns.add(Column.real(probe.column(), field + "; at the site " + site));
    }
    return columns;
  }

  private static List<Column> spectraColumns(List<Quantity> spectra) {
    List<Column> columns = new ArrayList<>(List.of(STEP, TIME));
    columns.add(Column.real("k", "the middle of the shell, l times k_min"));
    columns.add(Column.integer("modes", "how many wave vectors the shell holds"));
    spectra.forEach(s -> columns.add(Column.real(s.name(), s.description())));
    return columns;
  }

  public Config config() {
    return config;
  }

  /** Returns what the watches keep in each checkpoint, for them to change. */
  public Map<String, String> remembered() {
    return remembered;
  }

  public Tally tally() {
    return tally;
  }

  public OptionalLong savedStep() {
    return savedStep < 0 ? OptionalLong.empty() : OptionalLong.of(savedStep);
  }

  public void noteThermalStart(ThermalReport report) {
    metadata.putAll(ThermalRecord.metadata(report));
    tally.noteThermalStart(report);
  }

  /** Takes over the results that lead up to a checkpoint. If it refuses, it has changed no file. */
  public void goOnFrom(Checkpoint checkpoint, SharedSimulation simulation) {
    savedStep = checkpoint.step();
    stateIsGood = checkpoint.isNewest();
    stateHasThisConfig =
        stateIsGood
            && ConfigWriter.toml(config).equals(checkpoint.metadata().get(Format.CONFIG_KEY));
    ThermalRecord.read(checkpoint.metadata()).ifPresent(this::noteThermalStart);
    Optional.ofNullable(checkpoint.metadata().get(ResolutionWatch.AT_START_KEY))
        .ifPresent(value -> remembered.put(ResolutionWatch.AT_START_KEY, value));
    Remainder remainder = new Remainder(config, savedStep, checkpoint.isOver());
    SavedRows savedSeries = savedSeries(remainder);
    SavedRows savedSpectra = savedSpectra(remainder, simulation);
    savedSeries.readUpToCheckpoint(count(checkpoint, SERIES_ROWS_KEY), messages);
    savedSpectra.readUpToCheckpoint(count(checkpoint, SPECTRA_ROWS_KEY), messages);
    settle(savedSeries, savedSpectra);
  }

  /** Sorts out the results of a run that left no checkpoint. */
  public void startAgain(SharedSimulation simulation) {
    Remainder remainder = new Remainder(config, -1, false);
    SavedRows savedSeries = savedSeries(remainder);
    SavedRows savedSpectra = savedSpectra(remainder, simulation);
    savedSeries.readWithoutCheckpoint();
    savedSpectra.readWithoutCheckpoint();
    settle(savedSeries, savedSpectra);
  }

  private SavedRows savedSeries(Remainder remainder) {
    return new SavedRows(series, remainder, Output::every, tally::add);
  }

  private SavedRows savedSpectra(Remainder remainder, SharedSimulation simulation) {
    spectra.migrate(MeanWaveNumbers.COLUMN, new MeanWaveNumbers(simulation));
    return new SavedRows(spectra, remainder, Output::spectraEvery, _ -> {});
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

  public void addRow(double[] row) {
    if (!series.endsAt((long) row[0])) {
      series.add(row);
      tally.add(row);
    }
  }

  public void addSpectra(ShellTable shells) {
    double[] row = new double[2 + shells.columns().size()];
    row[0] = (double) shells.step();
    row[1] = shells.time();
    for (int shell = 0; shell < shells.size(); shell++) {
      int column = 2;
      for (List<Double> values : shells.columns().values()) {
        row[column++] = values.get(shell);
      }
      spectra.add(row);
    }
  }

  /** Called at the last step, which a run that ends at a scale factor did not know before. */
  public void finishAt(long step) {
    snapshots.endAt(step);
  }

  public void writeSnapshot(SharedSimulation simulation) {
    snapshots.write(simulation, metadata);
  }

  /** Brings series.arrow and spectra.arrow up to date. */
  public void publish() {
    series.publish(metadata);
    if (keepsSpectra) {
      spectra.publish(metadata);
    }
  }

  /** Saves a state that the caller has found finite. */
  public void checkpoint(SharedSimulation simulation) {
    publish();
    long step = simulation.step();
    if (step == savedStep && stateHasThisConfig) {
      return;
    }
    Map<String, String> all = new HashMap<>(metadata);
    all.putAll(remembered);
    all.put(SERIES_ROWS_KEY, Long.toString(series.rowsBefore(step)));
    all.put(SPECTRA_ROWS_KEY, Long.toString(spectra.rowsBefore(step)));
    Path backup = stateIsGood && step > savedStep ? folder.resolve(RunFolder.PREVIOUS_STATE) : null;
    List<String> fields = SiteFile.fieldsOf(config.theory());
    SiteFile.write(folder.resolve(RunFolder.STATE), simulation, fields, all, backup);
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
