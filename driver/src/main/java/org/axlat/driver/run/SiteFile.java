package org.axlat.driver.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.Column;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.files.TableWriter;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.SiteValue;
import org.jspecify.annotations.Nullable;

/** Moves fields between a simulation and a table with one row per site, a batch at a time. */
final class SiteFile {
  static final String SIZE_KEY = "axlat.size";
  static final String STEP_KEY = "axlat.step";
  private static final String TIME_KEY = "axlat.time";

  private SiteFile() {}

  /** The file that it replaces lives on as {@code backup}, unless that is null. */
  static void write(
      Path path,
      Simulation simulation,
      List<? extends SiteValue> values,
      Map<String, String> metadata,
      @Nullable Path backup) {
    Map<String, String> all = new HashMap<>(metadata);
    all.put(SIZE_KEY, size(simulation.lattice()));
    all.put(STEP_KEY, Long.toString(simulation.step()));
    all.put(TIME_KEY, Double.toString(simulation.step() * simulation.dt()));
    List<Column> columns =
        values.stream().map(value -> Column.real(value.column(), value.description())).toList();
    long sites = simulation.lattice().sites();
    double[] piece = new double[TableWriter.BATCH_ROWS];
    try (TableWriter table = new TableWriter(path, columns, all)) {
      for (long first = 0; first < sites; first += piece.length) {
        int count = (int) Math.min(piece.length, sites - first);
        for (int column = 0; column < values.size(); column++) {
          simulation.read(values.get(column), first, piece, count);
          table.columnBytes(column, count).asDoubleBuffer().put(piece, 0, count);
        }
        table.writeBatch(count);
      }
      table.commit(backup);
    }
  }

  /** Refuses a table whose schema shows that it is no state of this model on this lattice. */
  static void requireSchema(TableReader table, Lattice lattice, Model model) {
    List<String> needed = model.fields().stream().map(Field::column).toList();
    List<String> missing = needed.stream().filter(name -> table.indexOf(name) < 0).toList();
    if (!missing.isEmpty()) {
      throw refusal(
          table,
          (missing.size() == 1 ? "lacks the column " : "lacks the columns ")
              + String.join(", ", missing)
              + "; this model needs "
              + String.join(", ", needed));
    }
    for (String name : needed) {
      List<Column> named = table.columns().stream().filter(c -> c.name().equals(name)).toList();
      if (named.size() > 1) {
        throw refusal(table, "has " + named.size() + " columns named " + name + "; keep one");
      } else if (!named.getFirst().isNumeric()) {
        throw refusal(table, "has a column " + name + " of the wrong type; make it float64");
      }
    }
    String size = table.metadata().getOrDefault(SIZE_KEY, size(lattice));
    if (!size.equals(size(lattice))) {
      throw refusal(
          table,
          "has the wrong size: it was saved from a lattice of "
              + Words.excerpt(size)
              + ", but "
              + rowsNeeded(lattice));
    }
  }

  /** Reads every field, from a table that {@link #requireSchema} has passed. */
  static void read(TableReader table, Simulation simulation, boolean finiteOnly) {
    Lattice lattice = simulation.lattice();
    double[] piece = new double[TableWriter.BATCH_ROWS];
    long rows = 0;
    while (table.nextBatch()) {
      // Rows beyond the lattice are only counted, for the message.
      if (rows + table.rows() <= lattice.sites()) {
        for (Field field : simulation.model().fields()) {
          int column = table.indexOf(field.column());
          int firstNull = table.firstNull(column);
          if (firstNull >= 0) {
            throw badValue(
                table, "a null (as which pandas writes NaN)", field, rows + firstNull, lattice);
          }
          for (int row = 0; row < table.rows(); row += piece.length) {
            int count = Math.min(piece.length, table.rows() - row);
            table.copyNumbers(column, row, piece, count);
            int bad = finiteOnly ? firstNotFinite(piece, count) : -1;
            if (bad >= 0) {
              throw badValue(table, Double.toString(piece[bad]), field, rows + row + bad, lattice);
            }
            simulation.write(field, rows + row, piece, count);
          }
        }
      }
      rows += table.rows();
    }
    requireRows(table, rows, lattice);
  }

  static void requireRows(TableReader table, long rows, Lattice lattice) {
    if (rows != lattice.sites()) {
      throw refusal(table, "has the wrong size: " + rows + " rows, but " + rowsNeeded(lattice));
    }
  }

  private static int firstNotFinite(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(values[i])) {
        return i;
      }
    }
    return -1;
  }

  private static String size(Lattice lattice) {
    return List.of(lattice.nx(), lattice.ny(), lattice.nz()).toString();
  }

  private static String rowsNeeded(Lattice lattice) {
    return "lattice.size = " + size(lattice) + " needs " + lattice.sites() + " rows, one per site";
  }

  private static DamagedFileException badValue(
      TableReader table, String value, Field field, long row, Lattice lattice) {
    long line = row / lattice.nx();
    List<Long> site = List.of(row % lattice.nx(), line % lattice.ny(), line / lattice.ny());
    return refusal(
        table,
        "holds "
            + value
            + " in column "
            + field.column()
            + " at row "
            + row
            + " (site "
            + site
            + "), but every value must be a finite number");
  }

  private static DamagedFileException refusal(TableReader table, String what) {
    return new DamagedFileException(table.path() + " " + what);
  }
}
