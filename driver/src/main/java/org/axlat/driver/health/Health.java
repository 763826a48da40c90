package org.axlat.driver.health;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.config.Start;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.Table;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Quantity;

/** Whether a run's numbers can be trusted, judged from its settings and its series alone. */
public final class Health {
  /** From the best to the worst. */
  public enum Grade {
    SOUND,
    DRIFTING,
    BLOWN_UP
  }

  static final double WARNING_DRIFT = 0.01;

  /** A truncated solve or a coarse dt may heat a run by tens of per cent, and still be studied. */
  private static final double BLOWN_UP_DRIFT = 10;

  /** As in the vacuum start, which keeps a mode that lies exactly on the cutoff. */
  private static final double CUTOFF_SLACK = 1 + 1e-12;

  private final Config config;
  private final int step;
  private final int[] fieldColumns;
  private final Drift measure;
  private boolean startsEmpty;
  private double drift;
  private double worstDrift;
  private long worstStep;

  /** Begins with no rows. The columns are those of the series. */
  Health(Config config, List<String> columns) {
    this.config = config;
    step = columns.indexOf("step");
    int mu = columns.indexOf(Observable.ENERGY_MU.column());
    fieldColumns =
        IntStream.concat(
                columnsOf(Quantity.Role.ENERGY_PART, config, columns).filter(part -> part != mu),
                IntStream.of(columns.indexOf(Observable.PHI2.column())).filter(i -> i >= 0))
            .toArray();
    OptionalInt residual = columnsOf(Quantity.Role.RESIDUAL, config, columns).findFirst();
    if (residual.isEmpty()) {
      measure = new EnergyDrift(config, columns);
    } else if (config.theory().find(Friedmann.class).isPresent()) {
      measure = new FriedmannDrift(config, columns, residual.getAsInt());
    } else {
      measure = new BalanceDrift(residual.getAsInt());
    }
  }

  /** Returns the positions of those observables that have a role. */
  static IntStream columnsOf(Quantity.Role role, Config config, List<String> columns) {
    return config.theory().observables().stream()
        .filter(observable -> observable.role() == role)
        .mapToInt(observable -> columns.indexOf(observable.name()))
        .filter(position -> position >= 0);
  }

  /** Judges a whole series. */
  public static Health of(Config config, Table series) {
    List<String> names =
        Stream.concat(
                Expansion.isIn(config.theory())
                    ? Stream.of("step", Observable.ENERGY.column(), Tally.SCALE_FACTOR)
                    : Stream.of("step", Observable.ENERGY.column()),
                series.columns().stream().filter(Column::isNumeric).map(Column::name))
            .distinct()
            .toList();
    List<double[]> columns = names.stream().map(series::numbers).toList();
    Health health = new Health(config, names);
    double[] row = new double[names.size()];
    for (int index = 0; index < series.rows(); index++) {
      for (int column = 0; column < row.length; column++) {
        row[column] = columns.get(column)[index];
      }
      health.add(row);
    }
    return health;
  }

  void add(double[] row) {
    if (row[step] == 0) {
      startsEmpty = IntStream.of(fieldColumns).allMatch(column -> row[column] == 0);
    }
    measure.add(row);
    drift = driftAt(row);
    if (Math.abs(drift) > Math.abs(worstDrift)) {
      worstDrift = drift;
      worstStep = (long) row[step];
    }
  }

  /** Returns whether the run would count as blown up, if a row were added. */
  public boolean isBlownUpAt(double[] row) {
    return grade() == Grade.BLOWN_UP || Math.abs(driftAt(row)) >= BLOWN_UP_DRIFT;
  }

  private double driftAt(double[] row) {
    double value = measure.at(row);
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
  }

  /** Returns the last row's drift, with its sign; 0.01 is one per cent. */
  public double drift() {
    return drift;
  }

  /** Returns the drift of largest size among the rows, with its sign. */
  public double worstDrift() {
    return worstDrift;
  }

  /** Returns what drifts, such as "energy". */
  public String driftName() {
    return measure.name();
  }

  /** Returns what the drift is a share of. */
  public String driftScale() {
    return measure.scale();
  }

  public Grade grade() {
    double size = Math.abs(worstDrift);
    return size >= BLOWN_UP_DRIFT
        ? Grade.BLOWN_UP
        : size >= WARNING_DRIFT ? Grade.DRIFTING : Grade.SOUND;
  }

  /** Returns all that a user must be told, each a sentence with no capital and no full stop. */
  public List<String> warnings() {
    return Stream.concat(startWarning().stream(), driftWarning().stream()).toList();
  }

  /** Says so if the start has nothing to evolve. */
  public Optional<String> startWarning() {
    double cutoff =
        switch (config.start()) {
          case Start.FromVacuum start -> start.vacuum().cutoff();
          case Start.FromBunchDavies start when !start.bunchDavies().fluctuate().isEmpty() ->
              start.bunchDavies().cutoff();
          default -> Double.POSITIVE_INFINITY;
        };
    Lattice lattice = config.lattice();
    int longest = IntStream.range(0, 3).map(lattice::size).max().orElseThrow();
    double lowestK = 2 * Math.PI / (longest * lattice.dx());
    if (CUTOFF_SLACK * cutoff < lowestK) {
      return Optional.of(
          "no mode is filled: initial.cutoff is "
              + cutoff
              + ", but the lowest k of this box is "
              + Words.rounded(lowestK, 6)
              + "; raise the cutoff, or enlarge the box");
    }
    return startsEmpty
        ? Optional.of("the fields start with no energy, so nothing will happen; check [initial]")
        : measure.startWarning();
  }

  /** Says how far the run has drifted and what to do, unless it is sound. */
  public Optional<String> driftWarning() {
    String cure =
        "time.dt = "
            + config.stepping().dt()
            + " is too large for these fields; run again with a lower dt";
    String when = " " + measure.scale() + " at step " + worstStep + ". Most likely ";
    return switch (grade()) {
      case SOUND -> Optional.empty();
      case DRIFTING ->
          Optional.of(
              ("the " + measure.name() + " has drifted by ")
                  + (Words.rounded(100 * worstDrift, 3) + " % of")
                  + (when + cure + truncationHint()));
      case BLOWN_UP ->
          Optional.of(
              ("the run has blown up: its " + measure.name() + " is off by ")
                  + (Words.rounded(Math.abs(worstDrift), 2) + " times")
                  + (when + cure + truncationHint()));
    };
  }

  /** Returns what follows the advice to lower dt. */
  public String truncationHint() {
    return config
            .theory()
            .find(AxionField.class)
            .filter(a -> a.iterations().isPresent())
            .isPresent()
        ? ", or without axion.iterations, since a truncated solve can be unstable"
        : "";
  }
}
