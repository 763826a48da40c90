package org.axlat.kernel.internal.shells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.engine.Column;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Spectral;
import org.axlat.kernel.internal.engine.Tabulator;
import org.axlat.kernel.internal.fourier.Amplitudes;
import org.axlat.kernel.internal.fourier.Hartley;
import org.axlat.kernel.internal.fourier.Modes;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.lattice.Slot;

/** Measures the spectra that the sectors declare, and leaves the fields as they are. */
public final class SpectraMeter {
  private static final Column MEAN_K =
      new Column("k_mean", "mean |k| of the shell's modes; k where it has none");

  private final Interpreter interpreter;
  private final Tabulator tabulator;
  private final Grid grid;
  private final Hartley hartley;
  private final Modes modes;
  private final ShellSums sums;
  private final Map<String, double[]> measured = new HashMap<>();

  private SpectraMeter(Engine engine) {
    interpreter = engine.interpreter();
    tabulator = engine.tabulator();
    grid = interpreter.grid();
    hartley = new Hartley(grid);
    modes = hartley.modes();
    sums = new ShellSums(grid, new Shells(modes));
  }

  /** Returns the columns after k and modes, in the order of the files. */
  public static List<Column> columns(Equations equations) {
    List<Column> columns = new ArrayList<>();
    List<Column> helicities = new ArrayList<>();
    List<Column> last = new ArrayList<>(List.of(MEAN_K));
    for (Spectral spectrum : equations.outputs.spectra()) {
      switch (spectrum) {
        case Spectral.Power power -> {
          columns.add(power.column());
          columns.addAll(helicities);
          helicities.clear();
        }
        case Spectral.Helical split -> {
          columns.addAll(List.of(split.both(), split.plus(), split.minus()));
          // A helicity stands behind the power of its field's momentum, which is declared next.
          helicities.add(split.helicity());
        }
        case Spectral.Tensor tensor -> last.addAll(List.of(tensor.plus(), tensor.minus()));
      }
    }
    columns.addAll(helicities);
    columns.addAll(last);
    return columns;
  }

  /** Returns the off-heap bytes that {@link #measure} borrows on this rank. */
  public static long bytesNeeded(Equations equations, Layout layout) {
    return slotsNeeded(equations.outputs.spectra()) * layout.bytes(layout.leastHalo())
        + Hartley.bytesNeeded(layout);
  }

  /**
   * Collective, on an engine that is settled for output: returns k, modes and the {@link #columns},
   * for the shells from l = 1 to the corner of the zone, empty ones included.
   */
  public static Map<String, double[]> measure(Engine engine) {
    SpectraMeter meter = new SpectraMeter(engine);
    meter.countModes();
    meter.measureAll(engine.equations().outputs.spectra());
    Map<String, double[]> table = new LinkedHashMap<>();
    Stream.concat(Stream.of("k", "modes"), columns(engine.equations()).stream().map(Column::name))
        .forEach(name -> table.put(name, meter.measured.get(name)));
    return table;
  }

  private static int slotsNeeded(List<Spectral> spectra) {
    return spectra.stream().mapToInt(spectrum -> components(spectrum).size()).max().orElse(0);
  }

  private static List<Expr> components(Spectral spectrum) {
    return switch (spectrum) {
      case Spectral.Power power -> power.components();
      case Spectral.Helical helical -> Axis.ALL.stream().map(helical.curl()::along).toList();
      case Spectral.Tensor tensor -> tensor.components();
    };
  }

  private void countModes() {
    double[][] counted = sums.of(2, this::onesAndRadii);
    double[] k = new double[counted[0].length];
    double[] mean = new double[k.length];
    for (int shell = 0; shell < k.length; shell++) {
      k[shell] = shell;
      mean[shell] = counted[0][shell] > 0 ? counted[1][shell] / counted[0][shell] : shell;
    }
    measured.put("k", column(modes.smallestK(), k));
    measured.put("modes", column(1, counted[0]));
    measured.put(MEAN_K.name(), column(modes.smallestK(), mean));
  }

  private double[][] onesAndRadii(Row row) {
    double[][] terms = {row.buffer(), row.buffer()};
    Arrays.fill(terms[0], 1);
    Arrays.setAll(terms[1], x -> modes.radius(row, x));
    return terms;
  }

  private void measureAll(List<Spectral> spectra) {
    List<Grid.Loan> loans = new ArrayList<>();
    try {
      while (loans.size() < slotsNeeded(spectra)) {
        loans.add(grid.borrow());
      }
      List<Slot> free = loans.stream().map(Grid.Loan::slot).toList();
      spectra.forEach(spectrum -> add(spectrum, transformed(components(spectrum), free)));
    } finally {
      loans.forEach(Grid.Loan::close);
    }
  }

  private void add(Spectral spectrum, List<Slot> slots) {
    switch (spectrum) {
      case Spectral.Power power ->
          put(power.column(), power.factor(), sums.of(1, row -> squares(row, slots))[0]);
      case Spectral.Helical helical -> {
        Amplitudes curl = new Amplitudes(grid, slots);
        double[][] parts = sums.of(3, new HelicitySplit(curl, modes, grid.box().dx())::terms);
        double[] both = new double[parts[0].length];
        Arrays.setAll(both, shell -> parts[0][shell] + parts[1][shell]);
        put(helical.both(), helical.factor(), both);
        put(helical.plus(), helical.factor(), parts[0]);
        put(helical.minus(), helical.factor(), parts[1]);
        put(helical.helicity(), helical.helicityFactor(), parts[2]);
      }
      case Spectral.Tensor tensor -> {
        double[][] parts = sums.of(2, new TensorSplit(new Amplitudes(grid, slots), modes)::terms);
        put(tensor.plus(), tensor.factor(), parts[0]);
        put(tensor.minus(), tensor.factor(), parts[1]);
      }
    }
  }

  private List<Slot> transformed(List<Expr> formulas, List<Slot> free) {
    List<Slot> slots = free.subList(0, formulas.size());
    for (int i = 0; i < slots.size(); i++) {
      tabulator.assign(slots.get(i), formulas.get(i));
    }
    slots.forEach(hartley::toModes);
    return slots;
  }

  /** Over the mirror images of k, which share a shell, Hartley and Fourier power are the same. */
  private static double[][] squares(Row row, List<Slot> slots) {
    double[] squares = row.buffer();
    Arrays.fill(squares, 0);
    for (Slot slot : slots) {
      double[] values = row.read(slot);
      for (int x = 0; 2 * x <= values.length; x++) {
        double mirror = values[x == 0 ? 0 : values.length - x];
        squares[x] += (values[x] * values[x] + mirror * mirror) / 2;
      }
    }
    return new double[][] {squares};
  }

  private void put(Column column, Expr factor, double[] totals) {
    double perSite = interpreter.parameters().evaluate(factor) / (double) grid.box().sites();
    measured.put(column.name(), column(perSite, totals));
  }

  private static double[] column(double factor, double[] byShell) {
    return Arrays.stream(byShell).skip(1).map(value -> factor * value).toArray();
  }
}
