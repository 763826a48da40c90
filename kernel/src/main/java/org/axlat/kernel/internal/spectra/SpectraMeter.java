package org.axlat.kernel.internal.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Spectra;
import org.axlat.kernel.Spectrum;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Grid;
import org.axlat.kernel.internal.grid.Row;
import org.axlat.kernel.internal.grid.Traversal;

/** Measures every spectrum of a state, and leaves the state as it is. */
public final class SpectraMeter {
  private final State state;
  private final Traversal traversal;
  private final Shells shells;
  private final double perSite;
  private final double toEnergy;
  private final Map<Spectrum, double[]> columns = new EnumMap<>(Spectrum.class);

  private SpectraMeter(State state) {
    this.state = state;
    traversal = new Traversal(state);
    shells = new Shells(traversal);
    perSite = 1.0 / state.lattice().sites();
    toEnergy = perSite / (2 * state.model().e2());
  }

  /** Returns the peak off-heap bytes of {@link #measure}: a grid for each component of B. */
  public static long bytesNeeded(Lattice lattice) {
    return 3 * Grid.bytesNeeded(lattice);
  }

  /** Returns the shells from l = 1 to the corner of the zone, empty ones included. */
  public static List<Spectra.Shell> measure(State state) {
    SpectraMeter meter = new SpectraMeter(state);
    try (Grid grid = meter.traversal.newGrid()) {
      meter.measureMagnetic(grid);
      meter.measureOthers(grid);
    }
    return meter.table();
  }

  private void measureMagnetic(Grid alongX) {
    try (Grid alongY = traversal.newGrid();
        Grid alongZ = traversal.newGrid()) {
      load(alongX, row -> row.read(Derived.B_X));
      load(alongY, row -> row.read(Derived.B_Y));
      load(alongZ, row -> row.read(Derived.B_Z));
      HelicitySplit split = HelicitySplit.of(traversal, shells, List.of(alongX, alongY, alongZ));
      double[] plus = split.plus.times(toEnergy);
      double[] minus = split.minus.times(toEnergy);
      double[] both = new double[shells.count()];
      Arrays.setAll(both, shell -> plus[shell] + minus[shell]);
      columns.put(Spectrum.MAGNETIC, both);
      columns.put(Spectrum.MAGNETIC_PLUS, plus);
      columns.put(Spectrum.MAGNETIC_MINUS, minus);
      columns.put(Spectrum.HELICITY, split.helicity.times(perSite));
    }
  }

  private void measureOthers(Grid grid) {
    List<Function<Row, double[]>> electric =
        List.of(
            row -> row.readElectricAtStep(0),
            row -> row.readElectricAtStep(1),
            row -> row.readElectricAtStep(2));
    columns.put(Spectrum.ELECTRIC, power(grid, electric).times(toEnergy));
    if (state.model().hasHiggs()) {
      List<Function<Row, double[]>> phi =
          List.of(row -> row.read(Field.PHI_RE), row -> row.read(Field.PHI_IM));
      columns.put(Spectrum.HIGGS, power(grid, phi).times(perSite));
    }
    if (state.model().hasAxion()) {
      columns.put(Spectrum.AXION, power(grid, List.of(axionAtStep())).times(perSite));
    }
  }

  /** The value at the origin is taken off first, so that a large mean costs no digits. */
  private Function<Row, double[]> axionAtStep() {
    double[] firstRow = new double[state.lattice().nx()];
    state.readRow(Field.AXION, 0, 0, firstRow);
    double origin = firstRow[0];
    double halfStep = state.dt() / 2;
    return row -> {
      double[] axion = row.read(Field.AXION);
      double[] rate = row.read(Field.AXION_DOT);
      for (int x = 0; x < axion.length; x++) {
        axion[x] = (axion[x] - origin) + halfStep * rate[x];
      }
      return axion;
    };
  }

  private void load(Grid grid, Function<Row, double[]> source) {
    traversal.forEach(row -> row.write(grid, source.apply(row)));
    traversal.transform(grid);
  }

  /** Over the mirror images of k, which share a shell, Hartley and Fourier power are the same. */
  private ShellSums power(Grid grid, List<Function<Row, double[]>> components) {
    ShellSums sums = shells.newSums();
    for (Function<Row, double[]> component : components) {
      load(grid, component);
      traversal.forEach(row -> addSquares(sums, row, row.read(grid)));
    }
    return sums;
  }

  private void addSquares(ShellSums sums, Row row, double[] values) {
    for (int x = 0; 2 * x <= values.length; x++) {
      double mirror = x == 0 || 2 * x == values.length ? 0 : values[values.length - x];
      double squares = values[x] * values[x] + mirror * mirror;
      sums.add(row.member(), shells.of(x, row.y(), row.z()), squares);
    }
  }

  private List<Spectra.Shell> table() {
    ShellSums modes = shells.newSums();
    double[] ones = new double[state.lattice().nx()];
    Arrays.fill(ones, 1);
    traversal.forEach(row -> addSquares(modes, row, ones));
    double[] counts = modes.times(1);
    List<Spectra.Shell> table = new ArrayList<>();
    for (int shell = 1; shell < shells.count(); shell++) {
      Map<Spectrum, Double> values = new EnumMap<>(Spectrum.class);
      for (Map.Entry<Spectrum, double[]> column : columns.entrySet()) {
        values.put(column.getKey(), column.getValue()[shell]);
      }
      double k = shell * traversal.modes().smallestK();
      table.add(new Spectra.Shell(k, Math.round(counts[shell]), values));
    }
    return table;
  }
}
